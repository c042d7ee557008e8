// @no-stress
import java.io.StringReader;
import java.io.StringWriter;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

/** java.xml: DOM, XPath, StAX, and XSLT, which compiles a style sheet to classes. */
public class Xml {
    static final String TASKS = "<tasks><task period='5'>a &amp; b</task><task period='7'/></tasks>";
    static final String STYLE = """
            <stylesheet version='1.0' xmlns='http://www.w3.org/1999/XSL/Transform'>
              <output method='text'/>
              <template match='task'>[<value-of select='@period * 2'/>]</template>
            </stylesheet>""";

    public static void main(String[] args) throws Exception {
        Document document = DocumentBuilderFactory.newInstance().newDocumentBuilder()
                .parse(new InputSource(new StringReader(TASKS)));
        System.out.println(XPathFactory.newInstance().newXPath().evaluate("sum(//@period)", document));
        StringWriter styled = new StringWriter();
        TransformerFactory.newInstance().newTransformer(new StreamSource(new StringReader(STYLE)))
                .transform(new DOMSource(document), new StreamResult(styled));
        System.out.println(styled);
        XMLStreamReader reader =
                XMLInputFactory.newFactory().createXMLStreamReader(new StringReader("<a><b></a>"));
        for (int event = 0; event < 3; event++) {
            Show.value("event", reader::next);
        }
    }
}
