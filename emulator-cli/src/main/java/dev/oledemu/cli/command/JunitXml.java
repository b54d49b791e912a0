package dev.oledemu.cli.command;

import dev.oledemu.cli.io.Console;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes verdicts in the form that CI servers read. */
final class JunitXml {
  private JunitXml() {}

  static void write(List<Verdict> verdicts, OutputStream out) throws IOException {
    try {
      XMLStreamWriter xml =
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", "oledemu verify");
      xml.writeAttribute("tests", Integer.toString(verdicts.size()));
      xml.writeAttribute("failures", Long.toString(Verdict.count(verdicts, Verdict.Outcome.FAIL)));
      xml.writeAttribute("errors", Long.toString(Verdict.count(verdicts, Verdict.Outcome.ERROR)));
      xml.writeAttribute("skipped", Long.toString(Verdict.count(verdicts, Verdict.Outcome.SKIP)));
      for (Verdict verdict : verdicts) {
        xml.writeCharacters("\n  ");
        testCase(xml, verdict);
      }
      xml.writeCharacters("\n");
      xml.writeEndDocument();
      xml.flush();
      out.write('\n');
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  private static void testCase(XMLStreamWriter xml, Verdict verdict) throws XMLStreamException {
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", "oledemu.verify");
    xml.writeAttribute("name", Console.plain(verdict.input()));
    if (verdict.outcome() != Verdict.Outcome.PASS) {
      xml.writeEmptyElement(
          switch (verdict.outcome()) {
            case SKIP -> "skipped";
            case ERROR -> "error";
            default -> "failure";
          });
      xml.writeAttribute("message", Console.plain(verdict.detail()));
    }
    xml.writeEndElement();
  }
}
