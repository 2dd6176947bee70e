package org.gfamily.internal.report.result;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gfamily.distribution.Distribution;
import org.gfamily.internal.report.document.Cell;
import org.gfamily.internal.report.document.Document;
import org.gfamily.internal.report.document.Json;
import org.gfamily.internal.report.document.Table;
import org.gfamily.property.PropertyValue.Status;
import org.gfamily.property.Shape;
import org.gfamily.property.TailBehaviour;

/** The properties of one distribution, as tables and as JSON. */
public final class PropertiesDocument {
  private static final int LOCATION_DIGITS = 9;

  private final Distribution distribution;
  private final List<ComputedProperty> findings;
  private final Shape shape;
  private final List<Double> modes;

  /** Takes the numerical properties, and finds the shape. */
  public PropertiesDocument(Distribution distribution, List<ComputedProperty> findings) {
    this.distribution = distribution;
    this.findings = List.copyOf(findings);
    shape = Shape.of(distribution);
    modes = shape.modes();
  }

  /** Returns the document, with the results added to the JSON that names the distribution. */
  public Document document(String title, Json subject) {
    Document.Builder document =
        Document.builder(title)
            .dataTable(valueTable())
            .table(propertyTable(title))
            .table(shapeTable());
    if (!doubtful().isEmpty()) {
      document.note("Not found to full accuracy: " + String.join(", ", doubtful()) + ".");
    }
    return document.build(json(subject));
  }

  private Table valueTable() {
    Table.Builder table = Table.builder("values", "").keyColumns(2);
    List.of("property", "argument", "value", "error", "status", "reason")
        .forEach(key -> table.column(key, key));
    findings.forEach(finding -> table.row(finding.forPrograms()));
    return table.build();
  }

  private Table propertyTable(String caption) {
    Table.Builder table =
        Table.builder("properties", caption)
            .keyColumns(2)
            .column("property", "Property")
            .column("argument", "At")
            .column("value", "Value")
            .column("error", "Error");
    boolean remarks = findings.stream().anyMatch(finding -> !finding.result().isFinite());
    if (remarks) {
      table.column("remark", "Remark");
    }
    findings.forEach(finding -> table.row(finding.forPeople().subList(0, remarks ? 5 : 4)));
    return table.build();
  }

  private Table shapeTable() {
    List<Double> turns = shape.hazardTurningPoints();
    Cell hazard = Cell.text(shape.hazardShape().name().toLowerCase(Locale.ROOT));
    List<Double> ends = List.of(distribution.lowerBound(), distribution.upperBound());
    return Table.builder("shape", "")
        .column("feature", "Feature")
        .column("shape", "Shape")
        .row(Cell.text("Support"), locations(ends, " to "))
        .row(Cell.text("Modes"), modes.isEmpty() ? Cell.text("none") : locations(modes, ", "))
        .row(
            Cell.text("Hazard"),
            turns.isEmpty()
                ? hazard
                : Cell.joined(", turning at ", List.of(hazard, locations(turns, ", "))))
        .row(Cell.text("Lower tail"), Cell.code(shape.lowerTail().formula()))
        .row(Cell.text("Upper tail"), Cell.code(shape.upperTail().formula()))
        .build();
  }

  private static Cell locations(List<Double> points, String separator) {
    return Cell.joined(
        separator, points.stream().map(x -> Cell.number(x, LOCATION_DIGITS)).toList());
  }

  private Json json(Json subject) {
    Map<String, List<Double>> values =
        findings.stream()
            .collect(
                groupingBy(
                    ComputedProperty::key,
                    LinkedHashMap::new,
                    mapping(finding -> finding.result().value(), toList())));
    Json json = subject;
    for (Map.Entry<String, List<Double>> property : values.entrySet()) {
      List<Double> all = property.getValue();
      json = json.put(property.getKey(), all.size() == 1 ? all.get(0) : all);
    }
    return json.put("support", List.of(distribution.lowerBound(), distribution.upperBound()))
        .put("modes", modes)
        .put("hazard_shape", shape.hazardShape())
        .put("hazard_turning_points", shape.hazardTurningPoints())
        .put("lower_tail", json(shape.lowerTail()))
        .put("upper_tail", json(shape.upperTail()))
        .put("doubtful", doubtful())
        .put("details", findings.stream().map(ComputedProperty::json).toList());
  }

  private static Json json(TailBehaviour tail) {
    return Json.object()
        .put("law", tail.law())
        .put("formula", tail.formula())
        .put("log_coefficient", tail.logCoefficient())
        .put("exponent", tail.exponent())
        .put("log_exponent", tail.logExponent());
  }

  private List<String> doubtful() {
    return findings.stream()
        .filter(finding -> finding.result().status() == Status.DOUBTFUL)
        .map(ComputedProperty::key)
        .distinct()
        .toList();
  }
}
