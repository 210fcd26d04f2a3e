package org.nocciolo.content.files;

import java.util.List;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses YAML into nodes, and tells of its syntax errors by file and line. */
final class YamlParser {
    private static final Resolver RESOLVER = new Resolver();

    /** Aliases can make a small file endless. */
    private static final int MOST_NODES = 100_000;

    private static final int DEEPEST = 50;

    private YamlParser() {}

    static Node parse(String file, String text) {
        try {
            LoaderOptions options = new LoaderOptions();
            Node root =
                    new Composer(new ParserImpl(new StreamReader(text), options), RESOLVER, options).getSingleNode();
            if (root == null) {
                throw new ContentError(file, 1, "the file is empty");
            }

            if (text.indexOf('*') >= 0) {
                size(file, root, 0);
            }
            return root;
        } catch (MarkedYAMLException failure) {
            throw syntaxError(file, failure);
        } catch (ReaderException failure) {
            String before = text.substring(0, Math.max(0, text.indexOf(failure.getCodePoint())) + 1);
            throw new ContentError(file, (int) before.lines().count(), "a control character is not allowed here");
        } catch (YAMLException | IllegalArgumentException failure) {
            throw new ContentError(file, 1, "this is not YAML: " + failure.getMessage());
        }
    }

    private static ContentError syntaxError(String file, MarkedYAMLException failure) {
        int line = failure.getProblemMark().getLine() + 1;
        String problem = failure.getProblem();
        if (failure.getContextMark() != null && failure.getContextMark().getLine() + 1 != line) {
            problem += ", " + failure.getContext() + " from line "
                    + (failure.getContextMark().getLine() + 1);
        }
        return new ContentError(
                file,
                line,
                problem + (problem.startsWith("mapping values") ? "; put a text that holds ': ' in quotes" : ""));
    }

    private static int size(String file, Node part, int depth) {
        List<Node> children = part instanceof SequenceNode sequence ? sequence.getValue() : List.of();
        if (part instanceof MappingNode mapping) {
            children = mapping.getValue().stream().map(NodeTuple::getValueNode).toList();
        }
        int size = 1;
        for (Node child : children) {
            size += depth < DEEPEST ? size(file, child, depth + 1) : MOST_NODES;
            if (size > MOST_NODES) {
                throw new ContentError(
                        file, part.getStartMark().getLine() + 1, "an alias holds itself, or is repeated too often");
            }
        }
        return size;
    }
}
