package jdk.internal.jrtfs;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jdk.internal.jimage.ImageReader.Node;
import jdk.internal.rtjvm.LibraryImage;

/**
 * The library's image as the {@code jrt:} file system shows it, so that a Java compiler running on
 * rtjvm finds the platform's classes. Each package appears in the JDK module that it came from.
 */
final class LibraryTree extends SystemImage {
    private final BasicFileAttributes attributes;
    private final Map<String, Entry> entries = new HashMap<>();

    LibraryTree() throws IOException {
        attributes = Files.readAttributes(Path.of(RUNTIME_HOME), BasicFileAttributes.class);
        entries.put("/", new Entry("/", null, null));
        String[] names = LibraryImage.names();
        Map<String, String> modulesByFolder = new HashMap<>();
        for (String name : names) {
            if (name.startsWith(LibraryImage.DESCRIPTORS)) {
                addModule(name, modulesByFolder);
            }
        }
        for (String name : names) {
            String module = modulesByFolder.get(parentOf(name));
            if (module != null) {
                add(new Entry(module + "/" + name, name, null));
            }
        }
    }

    @Override
    Node findNode(String path) {
        Entry entry = entries.get(path);
        if (entry != null || !path.startsWith("/packages/")) {
            return entry;
        }
        // The path may go on beyond a link.
        Node parent = findNode(parentOf(path));
        return parent == null
                ? null
                : entries.get(parent.resolveLink().getName() + path.substring(path.lastIndexOf('/')));
    }

    @Override
    byte[] getResource(Node node) {
        return LibraryImage.read(((Entry) node).file);
    }

    @Override
    void close() {}

    private void addModule(String file, Map<String, String> modulesByFolder) {
        ModuleDescriptor module = ModuleDescriptor.read(ByteBuffer.wrap(LibraryImage.read(file)));
        String path = "/modules/" + module.name();
        add(new Entry(path + "/module-info.class", file, null));
        for (String name : module.packages()) {
            modulesByFolder.put(name.replace('.', '/'), path);
            addPackage(name, module.name());
        }
    }

    /** As in the JDK, a module also counts as having the packages that enclose its own. */
    private void addPackage(String name, String module) {
        String link = "/packages/" + name + "/" + module;
        if (!entries.containsKey(link)) {
            add(new Entry(link, null, entries.get("/modules/" + module)));
            if (name.contains(".")) {
                addPackage(name.substring(0, name.lastIndexOf('.')), module);
            }
        }
    }

    private void add(Entry entry) {
        entries.put(entry.getName(), entry);
        String folder = parentOf(entry.getName());
        if (!entries.containsKey(folder)) {
            add(new Entry(folder, null, null));
        }
        entries.get(folder).children.add(entry);
    }

    private static String parentOf(String path) {
        return path.substring(0, Math.max(path.lastIndexOf('/'), 1));
    }

    /** A file, a link, or else a folder. */
    private final class Entry extends Node {
        final String file;
        final Entry target;
        final List<Node> children = new ArrayList<>();

        Entry(String path, String file, Entry target) {
            super(path, attributes);
            this.file = file;
            this.target = target;
        }

        @Override
        public boolean isResource() {
            return file != null;
        }

        @Override
        public boolean isLink() {
            return target != null;
        }

        @Override
        public boolean isDirectory() {
            return file == null && target == null;
        }

        @Override
        public Node resolveLink(boolean recursive) {
            return target == null ? this : target;
        }

        @Override
        public List<Node> getChildren() {
            return children;
        }

        @Override
        public long size() {
            return file == null ? 0 : LibraryImage.size(file);
        }
    }
}
