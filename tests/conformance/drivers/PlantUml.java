import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;
import java.util.TreeMap;

import net.atmp.CucaDiagram;
import net.sourceforge.plantuml.FileFormat;
import net.sourceforge.plantuml.NewpagedDiagram;
import net.sourceforge.plantuml.SourceStringReader;
import net.sourceforge.plantuml.abel.Entity;
import net.sourceforge.plantuml.abel.GroupType;
import net.sourceforge.plantuml.abel.Link;
import net.sourceforge.plantuml.core.Diagram;
import net.sourceforge.plantuml.error.PSystemError;
import net.sourceforge.plantuml.json.JsonArray;
import net.sourceforge.plantuml.json.JsonObject;
import net.sourceforge.plantuml.klimt.UChange;
import net.sourceforge.plantuml.klimt.UShape;
import net.sourceforge.plantuml.klimt.UTranslate;
import net.sourceforge.plantuml.klimt.creole.Display;
import net.sourceforge.plantuml.klimt.drawing.UGraphic;
import net.sourceforge.plantuml.klimt.drawing.UGraphicNo;
import net.sourceforge.plantuml.klimt.font.FontConfiguration;
import net.sourceforge.plantuml.klimt.font.FontParam;
import net.sourceforge.plantuml.klimt.geom.HorizontalAlignment;
import net.sourceforge.plantuml.klimt.shape.UText;
import net.sourceforge.plantuml.utils.LineLocation;

/**
 * Takes pairs of paths on standard input, a line each, and writes to the second what PlantUML reads in the first.
 * It asks PlantUML's own model, which needs no layout and says more than the SVG does.
 */
class PlantUml {
    /** Collects the text that is drawn on it, by its baseline. */
    static class Page extends UGraphicNo {
        final TreeMap<Long, String> rows;

        Page(UTranslate origin, TreeMap<Long, String> rows) {
            super(FileFormat.SVG.getDefaultStringBounder(), origin);
            this.rows = rows;
        }

        public UGraphic apply(UChange change) {
            return change instanceof UTranslate step ? new Page(getTranslate().compose(step), rows) : this;
        }

        public void draw(UShape shape) {
            if (!(shape instanceof UText text)) return;
            // Larger or smaller letters lie a little off the baseline of their row.
            long y = Math.round(getTranslate().getDy());
            var near = rows.subMap(y - 6, y + 7);
            rows.merge(near.isEmpty() ? y : near.firstKey(), text.getText(), String::concat);
        }
    }

    final CucaDiagram diagram;
    final JsonArray nodes = new JsonArray(), lines = new JsonArray();

    PlantUml(CucaDiagram diagram) throws ReflectiveOperationException {
        this.diagram = diagram;
        // Some packages that a qualified name implies are otherwise made only for drawing.
        var makePackages = CucaDiagram.class.getDeclaredMethod("eventuallyBuildPhantomGroups", LineLocation.class);
        makePackages.setAccessible(true);
        makePackages.invoke(diagram, (Object) null);
        List<Entity> entities = new ArrayList<>(diagram.groups());
        entities.addAll(diagram.leafs());
        entities.stream().filter(PlantUml::isDrawn).forEach(this::add);
        diagram.getLinks().forEach(this::add);
    }

    static boolean isDrawn(Entity entity) {
        return entity.isRoot() || !entity.isHidden() && !entity.isRemoved() && isDrawn(entity.getParentContainer());
    }

    static String kind(Entity entity) {
        // A packed package has given its name to its only child, so like a region it is no container of its own.
        if (entity.isPacked() || entity.isGroup() && entity.getGroupType() == GroupType.CONCURRENT_STATE)
            return "region";
        if (entity.isGroup()) return "";
        return switch (entity.getLeafType()) {
            case NOTE, TIPS -> "note";
            case CIRCLE_START -> "initial";
            case CIRCLE_END -> "final";
            case PSEUDO_STATE -> "history";
            case DEEP_HISTORY -> "deep-history";
            case STATE_CHOICE -> "choice";
            case STATE_FORK_JOIN, SYNCHRO_BAR -> "fork";
            case ASSOCIATION -> "diamond";
            case POINT_FOR_ASSOCIATION, STATE_TRANSITION_LABEL -> "waypoint";
            default -> "";
        };
    }

    /** The sign that PlantUML has taken off a label, to draw it as an icon. */
    static String visibility(Link link) {
        if (link.getVisibilityModifier() == null) return "";
        return switch (link.getVisibilityModifier()) {
            case PRIVATE_FIELD, PRIVATE_METHOD -> "-";
            case PROTECTED_FIELD, PROTECTED_METHOD -> "#";
            case PACKAGE_PRIVATE_FIELD, PACKAGE_PRIVATE_METHOD -> "~";
            case PUBLIC_FIELD, PUBLIC_METHOD -> "+";
            case IE_MANDATORY -> "*";
        };
    }

    /** Draws the text, so that PlantUML itself takes the markup out. */
    String shown(Display display) {
        if (Display.isNull(display)) return "";
        var skin = diagram.getSkinParam();
        var page = new Page(UTranslate.none(), new TreeMap<>());
        var font = FontConfiguration.create(skin, FontParam.NOTE, null);
        display.create(font, HorizontalAlignment.LEFT, skin).drawU(page);
        return String.join("\n", page.rows.values());
    }

    void addNode(String id, Display name, String kind, String parent) {
        nodes.add(new JsonObject().add("id", id).add("name", shown(name)).add("kind", kind).add("parent", parent));
    }

    void addNote(Display text) {
        addNode("note " + nodes.size(), text, "note", "");
    }

    void add(Entity entity) {
        Entity parent = entity.getParentContainer();
        if (entity.getTips().isEmpty())
            addNode(entity.getUid(), entity.getDisplay(), kind(entity), parent.isRoot() ? "" : parent.getUid());
        entity.getTips().values().forEach(this::addNote);
    }

    void add(Link link) {
        if (link.isInvis() || link.isHidden() || link.isRemoved()) return;
        lines.add(new JsonObject().add("source", link.getEntity1().getUid()).add("target", link.getEntity2().getUid())
                .add("label", visibility(link) + shown(link.getLabel())));
        if (link.getNote() != null) addNote(link.getNote().getDisplay());
    }

    static JsonObject refusal(String reason) {
        return new JsonObject().add("error", reason);
    }

    static JsonObject read(String text) throws ReflectiveOperationException {
        var blocks = new SourceStringReader(text).getBlocks();
        if (blocks.isEmpty()) return refusal("no diagram");
        Diagram first = blocks.get(0).getDiagram();
        if (first instanceof NewpagedDiagram pages) first = pages.getDiagrams().get(0);
        if (first instanceof PSystemError error) {
            int line = error.getLineLocation().getPosition() + 1;
            return refusal("line " + line + ": " + error.getFirstError().getError());
        }
        if (!(first instanceof CucaDiagram diagram))
            return refusal("a diagram of another kind: " + first.getClass().getSimpleName());
        var model = new PlantUml(diagram);
        return new JsonObject().add("nodes", model.nodes).add("lines", model.lines);
    }

    public static void main(String[] arguments) throws Exception {
        for (var paths = new Scanner(System.in, "UTF-8"); paths.hasNextLine();) {
            String text = new String(Files.readAllBytes(Path.of(paths.nextLine())), "UTF-8");
            JsonObject model;
            try {
                model = read(text);
            } catch (RuntimeException failure) {
                model = refusal(failure.toString());
            }
            Files.writeString(Path.of(paths.nextLine()), model.toString());
        }
    }
}
