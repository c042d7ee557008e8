// @javac -parameters
import java.io.IOException;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;

/** Generic signatures, annotations in every place, and parameter names. */
public class GenericsAndAnnotations {
    @Retention(RetentionPolicy.RUNTIME)
    @Repeatable(Tags.class)
    @Inherited
    @interface Tag {
        String value() default "nöne";
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Inherited
    @interface Tags {
        Tag[] value();
    }

    @Retention(RetentionPolicy.RUNTIME)
    @interface Mixed {
        long[] numbers() default {1, Long.MIN_VALUE};

        Class<?> type() default int[].class;

        ElementType place() default ElementType.FIELD;

        Tag tag() default @Tag;

        float part() default 0.5f;

        double whole();

        char letter() default 'x';
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE_USE)
    @interface Checked {}

    @Tag("one")
    @Tag("two")
    static class Box<T extends Number & Comparable<T>> {
        @Mixed(whole = 2, type = String.class)
        Map<@Checked String, List<? super T[]>> index;

        @Deprecated(since = "2")
        <E extends IOException> @Checked T pick(@Tag final List<? extends T> from, int... at)
                throws E {
            return null;
        }
    }

    static final class IntBox extends @Checked Box<Integer> {}

    record Entry<K>(@Tag("key") K key, @Checked int count) {}

    public static void main(String[] args) throws Exception {
        Show.value("bounds", () -> Box.class.getTypeParameters()[0].getBounds());
        Show.value("superclass", IntBox.class::getGenericSuperclass);
        Show.value("annotated", IntBox.class::getAnnotatedSuperclass);
        Show.value("inherited", () -> IntBox.class.getAnnotationsByType(Tag.class));
        Show.value("declared", IntBox.class::getDeclaredAnnotations);

        var index = Box.class.getDeclaredField("index");
        Mixed mixed = index.getAnnotation(Mixed.class);
        Show.value(index.toGenericString(), () -> new Object[] {
            mixed.numbers(), mixed.type(), mixed.place(), mixed.tag(), mixed.part(), mixed.whole(),
            mixed.letter(), mixed.tag().hashCode(),
            ((AnnotatedParameterizedType) index.getAnnotatedType()).getAnnotatedActualTypeArguments()
        });

        Method pick = Box.class.getDeclaredMethod("pick", List.class, int[].class);
        Show.value(pick.toGenericString(), () -> new Object[] {
            pick.getAnnotation(Deprecated.class).since(), pick.getAnnotatedReturnType(),
            pick.getExceptionTypes(), pick.getParameterAnnotations()
        });
        for (Parameter parameter : pick.getParameters()) {
            Show.value(parameter.toString(), () -> new Object[] {
                parameter.isNamePresent(), parameter.isVarArgs(), parameter.getModifiers(),
                parameter.getAnnotations().length == 1
                        && parameter.getAnnotation(Tag.class).equals(mixed.tag())
            });
        }
        Show.value("unnamed", () -> Object.class.getMethod("equals", Object.class).getParameters());
        Show.value("default", () -> Mixed.class.getMethod("numbers").getDefaultValue());
        for (RecordComponent part : Entry.class.getRecordComponents()) {
            Show.value(part.toString(), () -> new Object[] {
                part.getGenericType(), part.getAnnotations(), part.getAnnotatedType(),
                part.getAccessor().invoke(new Entry<>("k", 3))
            });
        }
    }
}
