package org.nocciolo.content.files;

import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nocciolo.core.inputs.RawValue;
import org.nocciolo.core.sheet.Language;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** A part of a YAML file that knows its line. Scalars stay text until asked for, so {@code 7.10} is never 7.1. */
public final class YamlNode {
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

    private final Origin origin;
    private final Node node;

    /** Only a whole file has it. */
    private final @Nullable String fileText;

    private record Origin(String file, boolean oneLanguageWillDo) {}

    private YamlNode(Origin origin, Node node) {
        this(origin, node, null);
    }

    private YamlNode(Origin origin, Node node, @Nullable String fileText) {
        this.fileText = fileText;
        this.origin = origin;
        this.node = node;
    }

    /** @param file names the text in errors */
    public static YamlNode parse(String file, String text) {
        return parse(file, text, true);
    }

    static YamlNode parse(String file, String text, boolean oneLanguageWillDo) {
        return new YamlNode(new Origin(file, oneLanguageWillDo), YamlParser.parse(file, text), text);
    }

    /** For holding on to: a whole file is kept as its much smaller text, and parsed anew when asked for. */
    public Supplier<YamlNode> kept() {
        Origin from = origin;
        String text = fileText;
        return text == null ? () -> this : () -> parse(from.file(), text, from.oneLanguageWillDo());
    }

    public ContentError error(String problem) {
        return new ContentError(origin.file(), node.getStartMark().getLine() + 1, problem);
    }

    /** A mistake so many lines into this text. Only a block that starts with a bar keeps its lines. */
    public ContentError error(String problem, int linesIn) {
        boolean block =
                node instanceof ScalarNode scalar && scalar.getScalarStyle() == DumperOptions.ScalarStyle.LITERAL;
        return new ContentError(origin.file(), node.getStartMark().getLine() + 1 + (block ? 1 + linesIn : 0), problem);
    }

    /** A mistake in one of this mapping's keys, whose value may start on a later line. */
    public ContentError errorAtKey(String key, String problem) {
        return ((MappingNode) node)
                .getValue().stream()
                        .map(tuple -> new YamlNode(origin, tuple.getKeyNode()))
                        .filter(name -> name.text().equals(key))
                        .findFirst()
                        .orElse(this)
                        .error(problem);
    }

    public boolean isMapping() {
        return node instanceof MappingNode;
    }

    public boolean isList() {
        return node instanceof SequenceNode;
    }

    public String text() {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue().strip();
        }
        throw error("a single value is expected here");
    }

    public double number() {
        if (!NUMBER.matcher(text()).matches()) {
            throw error("'" + text() + "' is not a number; write it with a decimal point");
        }
        double value = Double.parseDouble(text());
        if (Double.isInfinite(value)) {
            throw error("'" + text() + "' is too large");
        }
        return value;
    }

    public boolean flag() {
        if (!Set.of("true", "false").contains(text())) {
            throw error("true or false is expected here");
        }
        return Boolean.parseBoolean(text());
    }

    public List<YamlNode> list() {
        if (node instanceof SequenceNode sequence) {
            return sequence.getValue().stream()
                    .map(item -> new YamlNode(origin, item))
                    .toList();
        }
        throw error("a list is expected here");
    }

    public Map<String, YamlNode> entries() {
        if (!(node instanceof MappingNode mapping)) {
            throw error("'name: value' pairs are expected here");
        }
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        for (NodeTuple tuple : mapping.getValue()) {
            YamlNode key = new YamlNode(origin, tuple.getKeyNode());
            if (entries.put(key.text(), new YamlNode(origin, tuple.getValueNode())) != null) {
                throw key.error("'" + key.text() + "' is given twice");
            }
        }
        return entries;
    }

    /** Returns this mapping, having refused any other key, since a misspelt one would silently do nothing. */
    public YamlNode withOnly(String... keys) {
        List<ContentError.Mistake> unknown = entries().keySet().stream()
                .filter(key -> !List.of(keys).contains(key))
                .flatMap(key ->
                        errorAtKey(key, "unknown key '" + key + "'; the keys here are " + String.join(", ", keys))
                                .mistakes()
                                .stream())
                .toList();
        if (!unknown.isEmpty()) {
            throw new ContentError(unknown);
        }
        return this;
    }

    public Optional<YamlNode> find(String key) {
        return Optional.ofNullable(entries().get(key));
    }

    public YamlNode get(String key) {
        return find(key).orElseThrow(() -> error("'" + key + "' is missing"));
    }

    /** The items of an optional list. */
    public List<YamlNode> listAt(String key) {
        return find(key).map(YamlNode::list).orElse(List.of());
    }

    /** The pairs of an optional mapping. */
    public Map<String, YamlNode> entriesAt(String key) {
        return find(key).map(YamlNode::entries).orElse(Map.of());
    }

    public Bilingual bilingual() {
        return new Bilingual(in(Language.IT).text(), in(Language.EN).text());
    }

    /** One language of a text. Where one will do, it serves for both and may be written bare. */
    public YamlNode in(Language language) {
        YamlNode text = this;
        if (isMapping() || !origin.oneLanguageWillDo()) {
            boolean borrowed =
                    origin.oneLanguageWillDo() && find(language.tag()).isEmpty();
            text = withOnly("it", "en").get((borrowed ? language.other() : language).tag());
        }
        if (text.text().isEmpty()) {
            throw text.error("the text is empty");
        }
        return text;
    }

    public RawValue rawValue() {
        return NUMBER.matcher(text()).matches() ? new RawValue.Exact(number()) : new RawValue.Typed(text());
    }

    /** A mapping of inputs, nested as in the API or written by path, as values by path. */
    public Map<String, RawValue> inputs() {
        Map<String, RawValue> values = new LinkedHashMap<>();
        byPath().forEach((path, value) -> values.put(path, value.rawValue()));
        return values;
    }

    /** Where a mapping of inputs gives one of them. */
    public Optional<YamlNode> input(String path) {
        return find(path).or(() -> Optional.ofNullable(byPath().get(path)));
    }

    private Map<String, YamlNode> byPath() {
        Map<String, YamlNode> values = new LinkedHashMap<>();
        entries().forEach((key, value) -> value.flatten(key, values));
        return values;
    }

    private void flatten(String path, Map<String, YamlNode> into) {
        if (isMapping()) {
            entries().forEach((key, value) -> value.flatten(path + "." + key, into));
        } else if (isList()) {
            List<YamlNode> items = list();
            IntStream.range(0, items.size()).forEach(row -> items.get(row).flatten(path + "[" + row + "]", into));
        } else {
            into.put(path, this);
        }
    }

    /** This part as YAML that reads back the same. */
    public String source() {
        StringWriter text = new StringWriter();
        new Yaml().serialize(node, text);
        return text.toString();
    }
}
