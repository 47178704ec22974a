package org.psml.engine.exchange.ifc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.psml.engine.exchange.output.ExportJob;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.model.Amount;
import org.psml.engine.model.Appearance;
import org.psml.engine.model.Branch;
import org.psml.engine.model.Element;
import org.psml.engine.model.IfcClass;
import org.psml.engine.model.Model;
import org.psml.engine.model.Node;
import org.psml.engine.model.Property;
import org.psml.engine.model.Statistics;
import org.psml.engine.model.TreeWalk;

/**
 * Gathers terminals into products. A product begins at a node that sets the property {@code ifc};
 * outside of those, at a standard grammar; and outside of both, at a mass of small pieces. Any
 * other terminal is a product by itself, and so is each void.
 */
final class ProductFinder implements TreeWalk.Visitor<RuntimeException> {
  private static final Pattern STANDARD_FILE = Pattern.compile("std[/\\\\](\\w+)\\.psm#.*");
  private static final Map<String, String> OF_STANDARD_GRAMMAR =
      Map.ofEntries(
          Map.entry("Bricks", "Wall"),
          Map.entry("BondedWalls", "Wall"),
          Map.entry("Crenellation", "Wall"),
          Map.entry("Arch", "Member"),
          Map.entry("Frame", "Member"),
          Map.entry("Moulding", "Member"),
          Map.entry("Window", "Window"),
          Map.entry("GothicWindow", "Window"),
          Map.entry("Door", "Door"),
          Map.entry("GothicDoor", "Door"),
          Map.entry("Stairs", "Stair"),
          Map.entry("UStairs", "Stair"),
          Map.entry("SpiralStairs", "Stair"),
          Map.entry("BarrelVault", "Roof"),
          Map.entry("GroinVault", "Roof"),
          Map.entry("TiledRoof", "Roof"),
          Map.entry("Column", "Column"));

  /**
   * The nodes of standard grammars that are something other than their grammar, by grammar and
   * name.
   */
  private static final Map<String, String> OF_STANDARD_NODE =
      Map.of(
          "Storey floor",
          "Slab",
          "Storey wall",
          "Wall",
          "Storey lintel",
          "Beam",
          "Column balustrade",
          "Railing");

  /** A mass has so many solids, of so few labels, each on average below so many cubic metres. */
  private static final int LEAST_PIECES = 24;

  private static final int MOST_LABELS = 4;
  private static final double LARGEST_PIECE = 0.25;

  private static final class Level {
    final String path;
    final @Nullable Product product;
    final boolean isDeclared;
    final Map<String, Integer> seen = new HashMap<>();

    Level(String path, @Nullable Product product, boolean isDeclared) {
      this.path = path;
      this.product = product;
      this.isDeclared = isDeclared;
    }

    String pathOf(String name) {
      return path + "/" + name + "[" + seen.merge(name, 1, Integer::sum) + "]";
    }
  }

  private final ExportJob job;
  private final List<Product> products = new ArrayList<>();
  private final Deque<Level> levels = new ArrayDeque<>();

  private ProductFinder(ExportJob job) {
    this.job = job;
    levels.push(new Level(job.settings().title(), null, false));
  }

  static List<Product> find(ExportJob job) {
    ProductFinder finder = new ProductFinder(job);
    TreeWalk.visit(job.model().root(), finder);
    return finder.products.stream().filter(product -> !product.parts().isEmpty()).toList();
  }

  @Override
  public void enter(Branch branch, Pose local) {
    job.checkCancelled();
    Level outer = levels.element();
    Node node = branch.node();
    String path = outer.pathOf(node.name());
    // A deep tree would otherwise need memory by the square of its depth.
    path = path.length() > 1000 ? StepFile.guid(path) : path;
    IfcClass type = declared(node);
    boolean isDeclared = type != null || outer.isDeclared;
    boolean inMass = outer.product != null && outer.product.type().equals(IfcClass.PROXY);
    if (!isDeclared && (outer.product == null || inMass)) {
      type = ofStandardGrammar(node);
      type = type == null && !inMass && isMass(branch) ? IfcClass.PROXY : type;
    }
    levels.push(
        new Level(
            path,
            type == null ? outer.product : begin(path, node.name(), type, node.shape()),
            isDeclared));
  }

  private Product begin(String path, String name, IfcClass type, Solid shape) {
    Product product = new Product(path, name, type, shape);
    products.add(product);
    return product;
  }

  @Override
  public void terminal(Element element, Pose local) {
    Level level = levels.element();
    Product product = level.product;
    if (element.isVoid() || product == null || product.type().equals(IfcClass.SPACE)) {
      product =
          begin(
              level.pathOf(""),
              element.label(),
              element.isVoid() ? IfcClass.SPACE : IfcClass.PROXY,
              element.solid());
    }
    product.add(element);
  }

  @Override
  public void leave(Branch branch) {
    levels.pop();
  }

  private static @Nullable IfcClass declared(Node node) {
    for (Appearance setting = node.appearance(); setting != null; setting = setting.earlier()) {
      if (setting.value() instanceof Property property && property.key().equals(Property.IFC)) {
        return IfcClass.named((String) property.value()).orElseThrow();
      }
    }
    return null;
  }

  private static @Nullable IfcClass ofStandardGrammar(Node node) {
    String unit = node.origin().site().unit();
    Matcher file = unit.startsWith("std") ? STANDARD_FILE.matcher(unit) : null;
    String name =
        file == null || !file.matches()
            ? null
            : OF_STANDARD_NODE.getOrDefault(
                file.group(1) + " " + node.name(), OF_STANDARD_GRAMMAR.get(file.group(1)));
    return name == null ? null : IfcClass.named(name).orElseThrow();
  }

  /** A node of one part leaves it to that part, whose name says more. */
  private boolean isMass(Branch branch) {
    if (branch.node().partCount() < 2 || branch.node().terminalCount() < LEAST_PIECES) {
      return false;
    }
    Amount amount = Amount.of(branch);
    return amount.voids() == 0
        && amount.solidVolume() * Math.pow(job.settings().unit().metres, 3)
            < LARGEST_PIECE * (double) amount.solids()
        && new Model(branch.node(), 0)
                .statistics().rows().stream()
                    .filter(row -> row.kind() == Statistics.Kind.SOLID)
                    .count()
            <= MOST_LABELS;
  }
}
