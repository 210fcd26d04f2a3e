package org.nocciolo.practice;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.UUID;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;
import org.nocciolo.content.files.Bilingual;
import org.nocciolo.core.inputs.RawValue;
import org.nocciolo.core.marking.Verdict;
import org.nocciolo.core.sheet.Language;
import org.nocciolo.store.Sql;

/** How an attempt and its answers are written as rows, and read back. */
record AttemptRows(Sql sql) {
    private static final ObjectMapper JSON = new ObjectMapper();

    void add(Attempt attempt) {
        sql.change(
                """
                    INSERT INTO attempt (id, visitor, exercise, seed, language_tag, calculation, code, inputs, score, submitted_at)
                    VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                attempt.id(),
                attempt.visitor(),
                attempt.exercise(),
                attempt.seed(),
                attempt.language().tag(),
                attempt.data().map(Attempt.Data::calculation).orElse(null),
                attempt.data().map(Attempt.Data::code).orElse(null),
                json(attempt.data().map(Attempt.Data::inputs).orElse(Map.of())),
                boxed(attempt.score()),
                attempt.submittedAt());
        for (int place = 0; place < attempt.answers().size(); place++) {
            Attempt.Answer answer = attempt.answers().get(place);
            sql.change(
                    """
                        INSERT INTO attempt_answer (attempt, place, name, typed, verdict, expected, feedback_it, feedback_en)
                        VALUES (?, ?, ?, ?, ?, ?, ?, ?)""",
                    attempt.id(),
                    place,
                    answer.name(),
                    answer.typed(),
                    answer.verdict().id(),
                    boxed(answer.expected()),
                    answer.feedback().map(Bilingual::italian).orElse(null),
                    answer.feedback().map(Bilingual::english).orElse(null));
        }
    }

    Attempt read(ResultSet row, StatementContext context) throws SQLException {
        UUID id = Sql.id(row, "id");
        return new Attempt(
                id,
                Sql.id(row, "visitor"),
                row.getString("exercise"),
                row.getLong("seed"),
                Language.tagged(row.getString("language_tag")).orElseThrow(),
                data(row),
                sql.list("SELECT * FROM attempt_answer WHERE attempt = ? ORDER BY place", AttemptRows::answer, id),
                optional(row, "score"),
                Sql.instant(row, "submitted_at"));
    }

    static Attempts.Listed listed(ResultSet row, StatementContext context) throws SQLException {
        return new Attempts.Listed(
                Sql.id(row, "id"),
                row.getString("exercise"),
                row.getLong("seed"),
                optional(row, "score"),
                Sql.instant(row, "submitted_at"));
    }

    private static Attempt.Answer answer(ResultSet row, StatementContext context) throws SQLException {
        return new Attempt.Answer(
                row.getString("name"),
                row.getString("typed"),
                Verdict.withId(row.getString("verdict")),
                optional(row, "expected"),
                row.getString("feedback_it") == null
                        ? Optional.empty()
                        : Optional.of(new Bilingual(row.getString("feedback_it"), row.getString("feedback_en"))));
    }

    private static Optional<Attempt.Data> data(ResultSet row) throws SQLException {
        if (row.getString("calculation") == null) {
            return Optional.empty();
        }
        Map<String, RawValue> inputs = new LinkedHashMap<>();
        try {
            JSON.readTree(row.getString("inputs"))
                    .properties()
                    .forEach(entry -> inputs.put(
                            entry.getKey(),
                            entry.getValue().isNumber()
                                    ? new RawValue.Exact(entry.getValue().doubleValue())
                                    : new RawValue.Typed(entry.getValue().asText())));
        } catch (JsonProcessingException damaged) {
            throw new SQLException("The inputs of an attempt are not JSON", damaged);
        }
        return Optional.of(new Attempt.Data(row.getString("calculation"), row.getString("code"), inputs));
    }

    private static String json(Map<String, RawValue> inputs) {
        ObjectNode object = JSON.createObjectNode();
        inputs.forEach((path, value) -> {
            if (value instanceof RawValue.Exact number) {
                object.put(path, number.value());
            } else {
                object.put(path, value.text(Language.EN));
            }
        });
        return object.toString();
    }

    private static OptionalDouble optional(ResultSet row, String column) throws SQLException {
        double value = row.getDouble(column);
        return row.wasNull() ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private static @Nullable Double boxed(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }
}
