package org.fatarc.formats.internal.drawing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.fatarc.api.Unit;
import org.fatarc.formats.internal.common.Decimals;

/** The frame of a DXF file of AutoCAD 2000: header, tables, blocks and objects, around the entities added to it. */
final class DxfFile {
    /** The handles of the fixed objects that others refer to. */
    private static final String MODEL_SPACE = "1";

    private static final String PAPER_SPACE = "2";
    private static final String ROOT = "3";
    private static final String GROUPS = "4";
    private static final String PLOT_STYLES = "5";
    private static final String PLOT_STYLE = "6";

    private final StringBuilder entities = new StringBuilder();
    private final Map<String, Integer> layers = new LinkedHashMap<>(Map.of("0", 7));
    private StringBuilder text = entities;
    private int handles = 0x20;

    /** A layer and its AutoCAD colour number. The name must be one that DXF allows. */
    record Layer(String name, int colour) {}

    /** Starts an entity, whose own groups follow. */
    DxfFile entity(String type, Layer layer, String subclass) {
        layers.putIfAbsent(layer.name, layer.colour);
        return object(type, handle(), MODEL_SPACE)
                .group(100, "AcDbEntity")
                .group(8, layer.name)
                .group(100, subclass);
    }

    DxfFile group(int code, String value) {
        text.append(code < 10 ? "  " : code < 100 ? " " : "")
                .append(code)
                .append('\n')
                .append(value)
                .append('\n');
        return this;
    }

    DxfFile number(int code, double value) {
        return group(code, Decimals.join(value + 0.0));
    }

    /** Each further coordinate has a code 10 higher. */
    DxfFile point(int code, double... coordinates) {
        for (int axis = 0; axis < coordinates.length; axis++) {
            number(code + 10 * axis, coordinates[axis]);
        }
        return this;
    }

    private String handle() {
        return Integer.toHexString(handles++).toUpperCase(Locale.ROOT);
    }

    private DxfFile object(String type, String handle, String owner) {
        return group(0, type).group(5, handle).group(330, owner);
    }

    /** The whole file, once all entities are in. */
    String finish(List<String> comments, Optional<Unit> unit) {
        StringBuilder body = new StringBuilder();
        text = body;
        section("CLASSES").group(0, "ENDSEC");
        tables();
        section("BLOCKS");
        block("*Model_Space", MODEL_SPACE);
        block("*Paper_Space", PAPER_SPACE);
        group(0, "ENDSEC").section("ENTITIES");
        body.append(entities);
        group(0, "ENDSEC").objects();
        group(0, "EOF");
        text = new StringBuilder();
        comments.forEach(comment -> group(999, comment));
        section("HEADER").group(9, "$ACADVER").group(1, "AC1015");
        group(9, "$HANDSEED").group(5, handle());
        int code = unit.map(DxfFile::code).orElse(0);
        group(9, "$INSUNITS").number(70, code);
        group(9, "$MEASUREMENT").number(70, code == 1 || code == 2 ? 0 : 1).group(0, "ENDSEC");
        return text.append(body).toString();
    }

    private static int code(Unit unit) {
        return switch (unit) {
            case INCH -> 1;
            case FOOT -> 2;
            case MILLIMETRE -> 4;
            case CENTIMETRE -> 5;
            case METRE -> 6;
            case KILOMETRE -> 7;
            case MICROMETRE -> 13;
        };
    }

    private DxfFile section(String name) {
        return group(0, "SECTION").group(2, name);
    }

    private void tables() {
        section("TABLES");
        for (String empty : List.of("VPORT", "VIEW", "UCS")) {
            table(empty, 0);
            group(0, "ENDTAB");
        }
        String table = table("LTYPE", 3);
        for (String name : List.of("ByBlock", "ByLayer", "Continuous")) {
            entry("LTYPE", handle(), table, "Linetype", name)
                    .group(3, "")
                    .number(72, 65)
                    .number(73, 0)
                    .number(40, 0);
        }
        table = group(0, "ENDTAB").table("LAYER", layers.size());
        for (Map.Entry<String, Integer> layer : layers.entrySet()) {
            entry("LAYER", handle(), table, "Layer", layer.getKey()).number(62, layer.getValue());
            group(6, "Continuous").group(390, PLOT_STYLE);
        }
        table = group(0, "ENDTAB").table("STYLE", 1);
        entry("STYLE", handle(), table, "TextStyle", "Standard")
                .number(40, 0)
                .number(41, 1)
                .group(3, "txt");
        table = group(0, "ENDTAB").table("APPID", 1);
        entry("APPID", handle(), table, "RegApp", "ACAD");
        group(0, "ENDTAB").table("DIMSTYLE", 0);
        table = group(100, "AcDbDimStyleTable").group(0, "ENDTAB").table("BLOCK_RECORD", 2);
        entry("BLOCK_RECORD", MODEL_SPACE, table, "Block", "*Model_Space");
        entry("BLOCK_RECORD", PAPER_SPACE, table, "Block", "*Paper_Space");
        group(0, "ENDTAB").group(0, "ENDSEC");
    }

    private String table(String name, int count) {
        String handle = handle();
        group(0, "TABLE").group(2, name).group(5, handle).group(330, "0");
        group(100, "AcDbSymbolTable").number(70, count);
        return handle;
    }

    private DxfFile entry(String type, String handle, String table, String subclass, String name) {
        object(type, handle, table).group(100, "AcDbSymbolTableRecord");
        group(100, "AcDb" + subclass + "TableRecord").group(2, name);
        return type.equals("BLOCK_RECORD") ? this : number(70, 0);
    }

    private void block(String name, String owner) {
        object("BLOCK", handle(), owner).group(100, "AcDbEntity").group(8, "0").group(100, "AcDbBlockBegin");
        group(2, name).number(70, 0).point(10, 0, 0, 0).group(3, name).group(1, "");
        object("ENDBLK", handle(), owner).group(100, "AcDbEntity").group(8, "0").group(100, "AcDbBlockEnd");
    }

    private void objects() {
        section("OBJECTS").object("DICTIONARY", ROOT, "0").group(100, "AcDbDictionary");
        group(3, "ACAD_GROUP").group(350, GROUPS).group(3, "ACAD_PLOTSTYLENAME").group(350, PLOT_STYLES);
        object("DICTIONARY", GROUPS, ROOT).group(100, "AcDbDictionary");
        object("ACDBDICTIONARYWDFLT", PLOT_STYLES, ROOT).group(100, "AcDbDictionary");
        group(3, "Normal")
                .group(350, PLOT_STYLE)
                .group(100, "AcDbDictionaryWithDefault")
                .group(340, PLOT_STYLE);
        object("ACDBPLACEHOLDER", PLOT_STYLE, PLOT_STYLES).group(0, "ENDSEC");
    }
}
