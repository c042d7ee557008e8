package sun.net.www.protocol.jrt;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import jdk.internal.rtjvm.LibraryImage;
import sun.net.www.ParseUtil;

/** Reads {@code jrt:/MODULE/NAME} from the library's image, whichever module it names. */
public class JavaRuntimeURLConnection extends URLConnection {
    private final String name;

    JavaRuntimeURLConnection(URL url) throws IOException {
        super(url);
        String path = url.getPath();
        name = ParseUtil.decode(path.substring(path.indexOf('/', 1) + 1));
    }

    @Override
    public void connect() throws IOException {
        if (LibraryImage.size(name) < 0) {
            throw new IOException(url.getPath() + " not found");
        }
        connected = true;
    }

    @Override
    public InputStream getInputStream() throws IOException {
        connect();
        return LibraryImage.open(name);
    }

    @Override
    public long getContentLengthLong() {
        return LibraryImage.size(name);
    }

    @Override
    public String getContentType() {
        String type = guessContentTypeFromName(name);
        return type == null ? "content/unknown" : type;
    }
}
