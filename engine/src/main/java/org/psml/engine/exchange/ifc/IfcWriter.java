package org.psml.engine.exchange.ifc;

import static java.util.Objects.requireNonNullElse;
import static org.psml.engine.exchange.ifc.StepFile.DERIVED;
import static org.psml.engine.exchange.ifc.StepFile.UNSET;
import static org.psml.engine.exchange.ifc.StepFile.constant;
import static org.psml.engine.exchange.ifc.StepFile.guid;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.psml.engine.exchange.ifc.StepFile.Raw;
import org.psml.engine.exchange.output.ExportJob;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.model.Element;
import org.psml.engine.model.IfcClass;
import org.psml.engine.quantity.Item;

/** Writes the project, its site, building and storeys, and the products in them. */
public final class IfcWriter {
  /** The time is fixed, so that the same model gives the same bytes. */
  private static final String HEADER =
      """
      ISO-10303-21;
      HEADER;
      FILE_DESCRIPTION(('ViewDefinition [ReferenceView_V1.2]'),'2;1');
      FILE_NAME('','1970-01-01T00:00:00',(''),(''),'PSML Studio','PSML Studio','');
      FILE_SCHEMA(('IFC4'));
      ENDSEC;
      DATA;
      """;

  /** In metres: a void this high is a room, and floors this far apart are storeys. */
  private static final double HEADROOM = 1.8;

  /** In metres: what begins this little below a floor, as its slab does, is in that storey. */
  private static final double SLAB = 0.6;

  private final ExportJob job;
  private final StepFile file;
  private final IfcShapes shapes;
  private final IfcProperties properties;
  private final double metres;
  private final Raw project;

  private IfcWriter(ExportJob job, StepFile file) {
    this.job = job;
    this.file = file;
    metres = job.settings().unit().metres;
    Raw origin =
        file.share(
            "IfcAxis2Placement3D",
            file.share("IfcCartesianPoint", List.of(0.0, 0.0, 0.0)),
            UNSET,
            UNSET);
    Raw context =
        file.add("IfcGeometricRepresentationContext", UNSET, "Model", 3, 1e-6, origin, UNSET);
    Raw body =
        file.add(
            "IfcGeometricRepresentationSubContext",
            "Body",
            "Model",
            DERIVED,
            DERIVED,
            DERIVED,
            DERIVED,
            context,
            UNSET,
            constant("MODEL_VIEW"),
            UNSET);
    List<Raw> units =
        List.of(
            unit("LENGTH", UNSET, "METRE"),
            unit("AREA", UNSET, "SQUARE_METRE"),
            unit("VOLUME", UNSET, "CUBIC_METRE"),
            unit("MASS", constant("KILO"), "GRAM"),
            unit("PLANEANGLE", UNSET, "RADIAN"));
    project =
        file.add(
            "IfcProject",
            guid(job.settings().title()),
            UNSET,
            StepFile.label(job.settings().title()),
            UNSET,
            UNSET,
            UNSET,
            UNSET,
            List.of(context),
            file.add("IfcUnitAssignment", units));
    shapes = new IfcShapes(file, job, body);
    properties = new IfcProperties(file, job.settings().unit());
  }

  public static void write(ExportJob job, OutputStream stream) throws IOException {
    Writer out =
        new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.US_ASCII), 1 << 16);
    out.write(HEADER);
    try {
      new IfcWriter(job, new StepFile(out)).writeBuilding(ProductFinder.find(job));
    } catch (UncheckedIOException fault) {
      throw fault.getCause();
    }
    out.append("ENDSEC;\nEND-ISO-10303-21;\n").flush();
  }

  private Raw unit(String kind, Raw prefix, String name) {
    return file.add("IfcSIUnit", DERIVED, constant(kind + "UNIT"), prefix, constant(name));
  }

  private void writeBuilding(List<Product> products) {
    String title = job.settings().title();
    Raw sitePlace = shapes.placement(UNSET, Pose.IDENTITY);
    Raw buildingPlace = shapes.placement(sitePlace, Pose.IDENTITY);
    Raw site = entity("IfcSite", title + " site", "Site", sitePlace, UNSET, 7);
    Raw building = entity("IfcBuilding", title + " building", title, buildingPlace, UNSET, 5);
    aggregate(title, project, List.of(site));
    aggregate(title + " site", site, List.of(building));
    SortedMap<Double, List<Product>> floors = byFloor(products);
    List<Raw> storeys = new ArrayList<>();
    floors.forEach(
        (level, inside) -> storeys.add(writeStorey(storeys.size(), level, inside, buildingPlace)));
    aggregate(title + " building", building, storeys);
    properties.finish();
  }

  /** The rooms tell the storeys. A model without rooms has one, at its foot. */
  private SortedMap<Double, List<Product>> byFloor(List<Product> products) {
    TreeMap<Double, List<Product>> floors = new TreeMap<>();
    products.stream()
        .filter(product -> product.type().equals(IfcClass.SPACE))
        .map(Product::bounds)
        .filter(room -> room.size().y() * metres >= HEADROOM)
        .mapToDouble(Bounds::minY)
        .sorted()
        .forEachOrdered(
            level -> {
              if (floors.isEmpty() || (level - floors.lastKey()) * metres >= HEADROOM) {
                floors.put(level, new ArrayList<>());
              }
            });
    if (floors.isEmpty()) {
      floors.put(
          products.stream().mapToDouble(product -> product.bounds().minY()).min().orElse(0),
          new ArrayList<>());
    }
    for (Product product : products) {
      requireNonNullElse(
              floors.floorEntry(product.bounds().minY() + SLAB / metres), floors.firstEntry())
          .getValue()
          .add(product);
    }
    return floors;
  }

  private Raw writeStorey(int number, double level, List<Product> products, Raw buildingPlace) {
    String identity = job.settings().title() + " storey " + number;
    Pose pose = new Pose(Rotation.NONE, 0, level, 0);
    Raw place = shapes.placement(buildingPlace, pose);
    Raw storey =
        file.add(
            "IfcBuildingStorey",
            guid(identity),
            UNSET,
            "Level " + number,
            UNSET,
            UNSET,
            place,
            UNSET,
            UNSET,
            constant("ELEMENT"),
            level * metres);
    List<Raw> spaces = new ArrayList<>();
    List<Raw> elements = new ArrayList<>();
    for (Product product : products) {
      (product.type().equals(IfcClass.SPACE) ? spaces : elements)
          .add(writeProduct(product, place, pose));
    }
    aggregate(identity, storey, spaces);
    if (!elements.isEmpty()) {
      file.add(
          "IfcRelContainedInSpatialStructure",
          guid(identity + " contents"),
          UNSET,
          UNSET,
          UNSET,
          elements,
          storey);
    }
    return storey;
  }

  /** A product of several kinds of item has no body itself, but a part for each kind. */
  private Raw writeProduct(Product product, Raw storeyPlace, Pose storeyPose) {
    Map.Entry<Item, List<Element>> first = product.parts().entrySet().iterator().next();
    boolean isWhole = product.parts().size() == 1;
    Pose pose = IfcShapes.frameOf(first.getValue());
    Raw place = shapes.placement(storeyPlace, storeyPose.inverse().times(pose));
    Raw body = isWhole ? shapes.body(first.getValue()) : UNSET;
    Raw entity =
        product.type().equals(IfcClass.SPACE)
            ? entity("IfcSpace", product.identity(), product.name(), place, body, 4)
            : entity(
                product.type().name(),
                product.identity(),
                product.name(),
                place,
                body,
                1 + product.type().ownAttributes());
    properties.addBaseQuantities(product, entity);
    if (isWhole) {
      properties.describe(product.identity(), first.getKey(), first.getValue(), entity);
      return entity;
    }
    List<Raw> parts = new ArrayList<>();
    Map<String, Integer> seen = new HashMap<>();
    product
        .parts()
        .forEach(
            (item, elements) -> {
              String identity =
                  product.identity()
                      + " "
                      + item.label()
                      + " "
                      + seen.merge(item.label(), 1, Integer::sum);
              Raw partPlace =
                  shapes.placement(place, pose.inverse().times(IfcShapes.frameOf(elements)));
              Raw part =
                  entity(
                      "IfcBuildingElementPart",
                      identity,
                      item.label(),
                      partPlace,
                      shapes.body(elements),
                      2);
              properties.describe(identity, item, elements, part);
              parts.add(part);
            });
    aggregate(product.identity(), entity, parts);
    return entity;
  }

  /** Writes a product with so many more attributes after its body, all of them optional. */
  private Raw entity(String type, String identity, String name, Raw place, Raw body, int more) {
    List<Object> attributes =
        new ArrayList<>(
            List.of(guid(identity), UNSET, StepFile.label(name), UNSET, UNSET, place, body));
    attributes.addAll(Collections.nCopies(more, UNSET));
    return file.add(type, attributes.toArray());
  }

  private void aggregate(String identity, Raw whole, List<Raw> parts) {
    if (!parts.isEmpty()) {
      file.add("IfcRelAggregates", guid(identity + " parts"), UNSET, UNSET, UNSET, whole, parts);
    }
  }
}
