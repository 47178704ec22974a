package org.psml.engine.outline;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;

/**
 * One record of a DXF file: its type, and the pairs of group code and value up to the next record.
 *
 * @param children the vertices of a polyline, or the attributes of an insert
 */
record DxfEntity(String type, Span span, List<Group> groups, List<DxfEntity> children) {
  record Group(int code, String value) {
    /** NaN if it is no number, which makes the entity's points fail their check. */
    double number() {
      try {
        return Double.parseDouble(value.replace(',', '.')); // some locales write a decimal comma
      } catch (NumberFormatException notANumber) {
        return Double.NaN;
      }
    }
  }

  /** All records of a file, up to its {@code EOF}. */
  static List<DxfEntity> parse(ReadContext context) {
    String text = context.source.text();
    List<DxfEntity> entities = new ArrayList<>();
    List<Group> groups = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      int codeEnd = lineEnd(text, at);
      String code = text.substring(at, codeEnd).strip();
      if (code.isEmpty()) {
        at = codeEnd + 1;
        continue;
      }
      if (code.length() > 4 || !code.chars().allMatch(c -> c >= '0' && c <= '9')) {
        throw new SourceError(
            context.source.span(at, Math.min(codeEnd, at + 40)),
            "a DXF file has a group code here, which is a whole number",
            "save the drawing as ASCII DXF");
      }
      int valueStart = Math.min(codeEnd + 1, text.length());
      int valueEnd = lineEnd(text, valueStart);
      Group group = new Group(Integer.parseInt(code), text.substring(valueStart, valueEnd).strip());
      if (group.code() != 0) {
        groups.add(group);
      } else if (group.value().equals("EOF")) {
        break;
      } else {
        groups = new ArrayList<>();
        Span span = context.source.span(valueStart, valueEnd);
        add(new DxfEntity(group.value(), span, groups, new ArrayList<>()), entities);
        context.charge(1, span);
      }
      at = valueEnd + 1;
    }
    return entities;
  }

  private static void add(DxfEntity entity, List<DxfEntity> entities) {
    boolean child = entity.type.equals("VERTEX") || entity.type.equals("ATTRIB");
    (child && !entities.isEmpty() ? entities.get(entities.size() - 1).children : entities)
        .add(entity);
  }

  private static int lineEnd(String text, int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }

  String text(int code, String fallback) {
    return groups.stream()
        .filter(g -> g.code == code)
        .map(Group::value)
        .findFirst()
        .orElse(fallback);
  }

  double number(int code, double fallback) {
    for (Group group : groups) {
      if (group.code == code) {
        return group.number();
      }
    }
    return fallback;
  }

  double[] numbers(int code) {
    return groups.stream().filter(g -> g.code == code).mapToDouble(Group::number).toArray();
  }

  /** Whether any of some bits is set in the flags. */
  boolean hasFlag(int bits) {
    return ((int) number(70, 0) & bits) != 0;
  }

  /** The point whose x has this code. */
  Coordinate point(int code) {
    return new Coordinate(number(code, 0), number(code + 10, 0));
  }

  List<Coordinate> points(int code) {
    double[] xs = numbers(code);
    double[] ys = numbers(code + 10);
    List<Coordinate> points = new ArrayList<>();
    for (int i = 0; i < xs.length; i++) {
      points.add(new Coordinate(xs[i], i < ys.length ? ys[i] : Double.NaN));
    }
    return points;
  }

  /** The parts that each start with a group of some code, such as a polyline's vertices. */
  List<DxfEntity> splitAt(int code) {
    List<DxfEntity> parts = new ArrayList<>();
    for (Group group : groups) {
      if (group.code == code) {
        parts.add(new DxfEntity(group.value, span, new ArrayList<>(), List.of()));
      }
      if (!parts.isEmpty()) {
        parts.get(parts.size() - 1).groups.add(group);
      }
    }
    return parts;
  }

  /** Without the first group of some code and all after it. */
  DxfEntity before(int code) {
    return new DxfEntity(
        type, span, groups.stream().takeWhile(g -> g.code != code).toList(), children);
  }
}
