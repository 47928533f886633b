package org.fatarc.host.internal.script;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.python.antlr.Visitor;
import org.python.antlr.ast.ClassDef;
import org.python.antlr.ast.For;
import org.python.antlr.ast.FunctionDef;
import org.python.antlr.ast.If;
import org.python.antlr.ast.Interactive;
import org.python.antlr.ast.Str;
import org.python.antlr.ast.TryExcept;
import org.python.antlr.ast.TryFinally;
import org.python.antlr.ast.While;
import org.python.antlr.ast.With;
import org.python.antlr.base.mod;
import org.python.antlr.base.stmt;
import org.python.core.CodeFlag;
import org.python.core.CompileMode;
import org.python.core.CompilerFlags;
import org.python.core.ParserFacade;
import org.python.core.Py;
import org.python.core.PyCode;
import org.python.core.PyException;
import org.python.core.PyString;
import org.python.core.PySyntaxError;
import org.python.core.PyUnicode;

/** Compiles Python 2.7 with true division, the print function, and literals that are text if they hold more than ASCII. */
final class Dialect {
    private static final List<Class<? extends stmt>> BLOCKS = List.of(
            If.class,
            For.class,
            While.class,
            With.class,
            TryExcept.class,
            TryFinally.class,
            FunctionDef.class,
            ClassDef.class);

    private static final Map<String, PyCode> OWN_MODULES = new ConcurrentHashMap<>();

    private Dialect() {}

    static PyCode compile(String source, String file) {
        return Py.compile_flags(parse(source, file), file, CompileMode.exec, flags());
    }

    /** One of the host's own modules, compiled once for all interpreters. */
    static PyCode ownModule(String name) {
        return OWN_MODULES.computeIfAbsent(
                name, any -> compile(ScriptText.ofModule(name).orElseThrow(), Tracebacks.OWN + name + ".py"));
    }

    /** Code that prints the values of its expressions; null if more lines are needed. */
    static @Nullable PyCode compileEntry(String entry, String file) {
        Outline outline = Outline.of(entry);
        if (outline.isOpen()) {
            return null;
        }
        org.python.antlr.ast.Module tree;
        try {
            tree = parse(entry, file);
        } catch (PyException e) {
            if (e.match(Py.SyntaxError) && outline.isInBlock()) {
                return null;
            }
            throw e;
        }
        List<stmt> body = tree.getInternalBody();
        boolean endsInBlock =
                !body.isEmpty() && BLOCKS.contains(body.get(body.size() - 1).getClass());
        if (endsInBlock && !entry.substring(entry.lastIndexOf('\n') + 1).isBlank()) {
            return null;
        }
        mod printing = new Interactive(tree, body);
        return Py.compile_flags(printing, file, CompileMode.single, flags());
    }

    private static org.python.antlr.ast.Module parse(String source, String file) {
        String text = ScriptText.withoutCoding(source) + "\n";
        // Jython would drop such a string in silence, and the rest of the file with it.
        Outline.of(text).unclosedStringLine().ifPresent(line -> {
            throw new PySyntaxError("this string is never closed", line, 0, "", file);
        });
        if (!Texts.isAscii(text)) {
            // Jython cannot report a mistake in a line that holds more than ASCII, so a stand-in is checked first.
            ParserFacade.parse(text.replaceAll("\\P{ASCII}", "?"), CompileMode.exec, file, flags());
        }
        mod tree = ParserFacade.parse(text, CompileMode.exec, file, flags());
        if (!Texts.isAscii(text)) {
            try {
                new TextLiterals().visit(tree);
            } catch (Exception e) {
                throw Py.JavaError(e);
            }
        }
        return (org.python.antlr.ast.Module) tree;
    }

    private static CompilerFlags flags() {
        CompilerFlags flags = new CompilerFlags();
        flags.setFlag(CodeFlag.CO_FUTURE_DIVISION);
        flags.setFlag(CodeFlag.CO_FUTURE_PRINT_FUNCTION);
        flags.source_is_utf8 = true;
        return flags;
    }

    /** Making every literal unicode would break the modules that want bytes, such as csv. */
    private static final class TextLiterals extends Visitor {
        @Override
        public Object visitStr(Str node) {
            String written = node.getToken().getText();
            if (node.getInternalS() instanceof PyString bytes
                    && !(bytes instanceof PyUnicode)
                    && Character.toLowerCase(written.charAt(0)) != 'b'
                    && !Texts.isAscii(bytes.getString())
                    && !written.contains("\\x")) {
                node.setS(new PyUnicode(Texts.of(bytes)));
            }
            return node;
        }
    }
}
