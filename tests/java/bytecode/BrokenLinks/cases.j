; Each public class outside lib/ is a case whose run() must end in an error.

.class public lib/Target
.super java/lang/Object
.field private static hidden I
.field public plain I
.field public static shared I
.field public static final fixed I
.method public <init>()V
    .limit stack 1
    .limit locals 1
    aload_0
    invokespecial java/lang/Object/<init>()V
    return
.end method
.method static internal()V
    .limit stack 0
    .limit locals 0
    return
.end method
.method protected static guarded()V
    .limit stack 0
    .limit locals 0
    return
.end method
.method public static utility()V
    .limit stack 0
    .limit locals 0
    return
.end method
.method public final settled()V
    .limit stack 0
    .limit locals 1
    return
.end method
.method public native foreign()V
.end method

.class lib/Internal
.super java/lang/Object
.method public <init>()V
    .limit stack 1
    .limit locals 1
    aload_0
    invokespecial java/lang/Object/<init>()V
    return
.end method

.class public final lib/Final
.super java/lang/Object

.interface public abstract lib/Task
.super java/lang/Object
.method public abstract work()V
.end method

.class public lib/Idle
.super java/lang/Object
.implements lib/Task
.method public <init>()V
    .limit stack 1
    .limit locals 1
    aload_0
    invokespecial java/lang/Object/<init>()V
    return
.end method

.class public lib/Shy
.super java/lang/Object
.implements lib/Task
.method public <init>()V
    .limit stack 1
    .limit locals 1
    aload_0
    invokespecial java/lang/Object/<init>()V
    return
.end method
.method work()V
    .limit stack 0
    .limit locals 1
    return
.end method

.class public lib/Loop
.super CircularSuperclass

.interface public abstract lib/SelfExtending
.super java/lang/Object
.implements lib/SelfExtending

.class public lib/Failing
.super java/lang/Object
.field public static value I
.method static <clinit>()V
    .limit stack 1
    .limit locals 0
    aconst_null
    athrow
.end method

.class public MissingClass
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    new lib/Missing
    dup
    invokespecial lib/Missing/<init>()V
    areturn
.end method

.class public MissingField
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    getstatic lib/Target/absent I
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
.end method

.class public FieldOfOtherType
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    getstatic lib/Target/shared Ljava/lang/Object;
    areturn
.end method

.class public MissingMethod
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    invokestatic lib/Target/absent()V
    aconst_null
    areturn
.end method

.class public InheritedConstructor
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    new lib/Final
    dup
    invokespecial lib/Final/<init>()V
    areturn
.end method

.class public PrivateField
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    getstatic lib/Target/hidden I
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
.end method

.class public PackageMethod
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    invokestatic lib/Target/internal()V
    aconst_null
    areturn
.end method

.class public ProtectedMethod
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    invokestatic lib/Target/guarded()V
    aconst_null
    areturn
.end method

.class public PackageClass
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    new lib/Internal
    dup
    invokespecial lib/Internal/<init>()V
    areturn
.end method

.class public PackageArray
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    iconst_1
    anewarray lib/Internal
    areturn
.end method

.class public FinalField
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    iconst_1
    putstatic lib/Target/fixed I
    aconst_null
    areturn
.end method

.class public StringInternals
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    ldc "text"
    getfield java/lang/String/value [B
    areturn
.end method

.class public StaticAsInstanceField
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    new lib/Target
    dup
    invokespecial lib/Target/<init>()V
    getfield lib/Target/shared I
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
.end method

.class public InstanceAsStaticField
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    getstatic lib/Target/plain I
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
.end method

.class public StaticAsVirtual
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    new lib/Target
    dup
    invokespecial lib/Target/<init>()V
    invokevirtual lib/Target/utility()V
    aconst_null
    areturn
.end method

.class public VirtualAsStatic
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    invokestatic lib/Target/settled()V
    aconst_null
    areturn
.end method

.class public ClassAsInterface
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    new lib/Target
    dup
    invokespecial lib/Target/<init>()V
    invokeinterface lib/Target/settled()V 1
    aconst_null
    areturn
.end method

.class public InterfaceAsClass
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    new lib/Idle
    dup
    invokespecial lib/Idle/<init>()V
    invokevirtual lib/Task/work()V
    aconst_null
    areturn
.end method

.class public NotAnImplementor
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    ldc "text"
    invokeinterface lib/Task/work()V 1
    aconst_null
    areturn
.end method

.class public Unimplemented
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    new lib/Idle
    dup
    invokespecial lib/Idle/<init>()V
    invokeinterface lib/Task/work()V 1
    aconst_null
    areturn
.end method

.class public HiddenImplementation
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    new lib/Shy
    dup
    invokespecial lib/Shy/<init>()V
    invokeinterface lib/Task/work()V 1
    aconst_null
    areturn
.end method

.class public NewInterface
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    new lib/Task
    pop
    aconst_null
    areturn
.end method

.class public NewAbstract
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    new java/lang/Number
    pop
    aconst_null
    areturn
.end method

.class public MissingNative
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    new lib/Target
    dup
    invokespecial lib/Target/<init>()V
    invokevirtual lib/Target/foreign()V
    aconst_null
    areturn
.end method

.class public FailedInitializer
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    getstatic lib/Failing/value I
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
.end method

.class public WrongElement
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    iconst_1
    anewarray lib/Task
    iconst_0
    ldc "text"
    aastore
    aconst_null
    areturn
.end method

.class public ExitsUnownedMonitor
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    new java/lang/Object
    dup
    invokespecial java/lang/Object/<init>()V
    monitorexit
    aconst_null
    areturn
.end method

.class public CircularSuperclass
.super lib/Loop
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    aconst_null
    areturn
.end method

.class public CircularInterface
.super java/lang/Object
.implements lib/SelfExtending
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    aconst_null
    areturn
.end method

.class public ExtendsFinal
.super lib/Final
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    aconst_null
    areturn
.end method

.class public ExtendsInterface
.super lib/Task
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    aconst_null
    areturn
.end method

.class public ExtendsMissing
.super lib/Missing
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    aconst_null
    areturn
.end method

.class public ExtendsPackageClass
.super lib/Internal
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    aconst_null
    areturn
.end method

.class public ImplementsClass
.super java/lang/Object
.implements lib/Target
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    aconst_null
    areturn
.end method

.class public OverridesFinal
.super lib/Target
.method public settled()V
    .limit stack 0
    .limit locals 1
    return
.end method
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    aconst_null
    areturn
.end method
