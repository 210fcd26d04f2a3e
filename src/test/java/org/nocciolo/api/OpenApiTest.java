package org.nocciolo.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.dialect.Dialect;
import com.networknt.schema.dialect.Dialects;
import com.networknt.schema.keyword.AnnotationKeyword;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.ParseOptions;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.support.Client;
import org.nocciolo.support.Fixtures;
import org.nocciolo.support.TestServer;

class OpenApiTest {
    private static final String ROOT = "/api/v1/calculations";
    private static final String NAME = "urn:nocciolo:openapi";
    private static final String JSON_SCHEMA = "/content/application~1json/schema";
    private static final Client CLIENT = TestServer.visitor();
    private static final JsonNode DOCUMENT = CLIENT.get("/api/v1/openapi.json").json();

    /** Loaded once: asked for each part, the registry would parse the whole document again. */
    private static final Schema SCHEMAS = SchemaRegistry.withDefaultDialect(
                    Dialect.builder(Dialects.getDraft202012())
                            .unknownKeywordFactory((name, context) -> new AnnotationKeyword(name))
                            .build(),
                    registry -> registry.schemas(Map.of(NAME, closed().toString())))
            .getSchema(SchemaLocation.of(NAME));

    /** The document leaves replies open to new members. Closed, it also shows up a member that it fails to describe. */
    private static JsonNode closed() {
        JsonNode document = DOCUMENT.deepCopy();
        document.at("/components/schemas").properties().stream()
                .filter(schema -> schema.getKey().matches("(?!Request|Answers)[A-Z]\\w+")
                        && schema.getValue().has("properties"))
                .forEach(schema -> ((ObjectNode) schema.getValue()).put("additionalProperties", false));
        return document;
    }

    private static String operation(String path, String method) {
        return "/paths/" + path.replace("/", "~1") + "/" + method;
    }

    private static List<?> faults(String pointer, String json) {
        assertThat(DOCUMENT.at(pointer).isObject()).as(pointer).isTrue();
        return SCHEMAS.getRefSchema(SchemaLocation.Fragment.of(pointer)).validate(json, InputFormat.JSON);
    }

    private static List<?> requestFaults(String path, JsonNode body) {
        return faults(operation(path, "post") + "/requestBody" + JSON_SCHEMA, body.toString());
    }

    private static void assertConforms(String path, String method, int status, Client.Reply reply) {
        assertThat(reply.status()).as(path + " " + reply.body()).isEqualTo(status);
        String response = operation(path, method) + "/responses/" + status;
        String shared =
                DOCUMENT.at(response).path("$ref").asText("#" + response).substring(1);
        assertThat(faults(shared + JSON_SCHEMA, reply.body())).as(path).isEmpty();
    }

    @Test
    void itIsValidOpenApiInBothLanguages() {
        for (String language : List.of("it", "en")) {
            ParseOptions options = new ParseOptions();
            options.setValidateInternalRefs(true);
            SwaggerParseResult parsed = new OpenAPIV3Parser()
                    .readContents(
                            CLIENT.get("/api/v1/openapi.json?locale=" + language)
                                    .body(),
                            null,
                            options);

            assertThat(parsed.getMessages()).isEmpty();
            assertThat(parsed.isOpenapi31()).isTrue();
            assertThat(parsed.getOpenAPI()
                            .getComponents()
                            .getSchemas()
                            .get("bending.dm1996")
                            .getTitle())
                    .endsWith(language.equals("it") ? "stati limite" : "limit states");
        }
        assertThat(DOCUMENT.findValuesAsText("operationId")).doesNotHaveDuplicates();
        assertThat(DOCUMENT.findValuesAsText("$ref"))
                .allMatch(reference -> DOCUMENT.at(reference.substring(1)).isObject());
    }

    @Test
    void anInputHasItsUnitRangeAndDefaultUnderEachCode() {
        String inputs = "/components/schemas/domain.%s/properties/inputs/properties";
        JsonNode width = DOCUMENT.at(inputs.formatted("ntc2018") + "/section/properties/b");

        assertThat(width.get("x-unit").asText()).isEqualTo("mm");
        assertThat(width.get("minimum").asDouble()).isEqualTo(20);
        assertThat(DOCUMENT.at(inputs.formatted("dm1992-kgf") + "/section/properties/b/x-unit")
                        .asText())
                .isEqualTo("cm");
        assertThat(DOCUMENT.at(inputs.formatted("ntc2018") + "/position/default")
                        .asDouble())
                .isEqualTo(2.5);
        assertThat(DOCUMENT.at(inputs.formatted("ntc2018") + "/concrete/enum"))
                .extracting(JsonNode::asText)
                .contains("C25/30");
    }

    @Test
    void theExampleOfEveryCalculationAndTheRepliesToItConform() {
        assertConforms(ROOT, "get", 200, CLIENT.get(ROOT));
        for (Calculation calculation : Fixtures.LIBRARY.catalogue().all()) {
            String path = ROOT + "/" + calculation.id();
            ObjectNode body =
                    example(calculation.id() + "." + calculation.code().id());
            assertConforms(
                    path,
                    "get",
                    200,
                    CLIENT.get(path + "?code=" + calculation.code().id()));

            assertThat(requestFaults(path, body)).as(body.toString()).isEmpty();
            Client.Reply sheet = CLIENT.postJson(path, body.toString());
            assertConforms(path, "post", 200, sheet);

            body.putObject("answers").put(sheet.json().at("/steps/0/id").asText(), "12,5");
            assertThat(requestFaults(path + "/check", body)).as(body.toString()).isEmpty();
            assertConforms(path + "/check", "post", 200, CLIENT.postJson(path + "/check", body.toString()));
        }
    }

    private static ObjectNode example(String schema) {
        return DOCUMENT.at("/components/schemas/" + schema + "/examples/0").deepCopy();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200 | /inputs/section | b       | "30 cm"
            200 | /inputs         | MEd     | null
            200 | /inputs         | NEd     | 90000
            200 | /inputs/section | shape   | null
            200 | /inputs/section | bf      | null
            200 | /inputs         | section | {"shape": "tee", "bf": 800, "hf": 120, "bw": 300, "h": 500}
            422 | /inputs         | section | {"shape": "tee", "bf": 800, "bw": 300, "h": 500}
            422 | /inputs         | section | {"b": 300}
            422 | /inputs         | section | null
            422 | /inputs/section | bf      | 800
            422 | /inputs/section | b       | 19
            422 | /inputs/section | b       | null
            422 | /inputs/section | width   | 300
            422 | /inputs/bars/0  | count   | 2.5
            422 | /inputs         | concrete| "C99"
            422 | ''              | code    | "dm1992"
            422 | ''              | answers | {"x": 1}
            """)
    void theSchemaAcceptsAndRefusesWhatTheServerDoes(int status, String parent, String name, String value)
            throws IOException {
        ObjectNode body = example("bending.ntc2018");
        ((ObjectNode) body.at(parent)).set(name, Fixtures.JSON.readTree(value));

        assertConforms(ROOT + "/bending", "post", status, CLIENT.postJson(ROOT + "/bending", body.toString()));
        assertThat(requestFaults(ROOT + "/bending", body).isEmpty()).isEqualTo(status == 200);
    }

    @Test
    void otherErrorsConform() {
        assertConforms(ROOT + "/{id}", "get", 404, CLIENT.get(ROOT + "/nothing"));
        assertConforms(ROOT + "/bending", "post", 400, CLIENT.postJson(ROOT + "/bending", "{"));
        assertConforms(ROOT + "/bending", "post", 413, CLIENT.postJson(ROOT + "/bending", " ".repeat(70_000)));
    }
}
