package dev.oledemu.cli.output.compare;

import dev.oledemu.Frame;
import dev.oledemu.Panel;
import dev.oledemu.cli.session.Session;
import dev.oledemu.model.Bus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Plays an input on every built-in module that its own may be mistaken for. */
public final class Comparison {
  private Comparison() {}

  /**
   * The modules in groups that show the same. The input's own module comes first, and then the
   * likeliest.
   */
  public static List<List<Candidate>> of(Session session) throws IOException {
    Map<Frame, List<Candidate>> groups = new LinkedHashMap<>();
    for (Panel panel : plausible(session.capture().panel(), session.capture().bus())) {
      Candidate candidate = Candidate.of(session, panel);
      groups.computeIfAbsent(candidate.look(), look -> new ArrayList<>()).add(candidate);
    }
    return List.copyOf(groups.values());
  }

  /**
   * Users know their module's colours, but not always its size. Of other sizes, only those that are
   * commonly sold are shown.
   */
  private static List<Panel> plausible(Panel own, Bus bus) {
    Stream<Panel> others =
        Panel.likeliestFirst(bus).stream()
            .filter(name -> !name.equals(own.name()))
            .map(Panel::named)
            .filter(panel -> panel.passesFor(own))
            .filter(panel -> panel.colour(0) == panel.colour(panel.height() - 1))
            .filter(
                panel ->
                    (panel.width() == own.width() && panel.height() == own.height())
                        || !panel.diagonal().isEmpty());
    return Stream.concat(Stream.of(own), others).toList();
  }
}
