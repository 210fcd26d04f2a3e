package org.nocciolo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.nocciolo.cli.Application;
import org.nocciolo.cli.Settings;
import org.nocciolo.store.Database;
import org.nocciolo.support.Accessibility;
import org.nocciolo.support.Chromium;
import org.nocciolo.support.Fixtures;
import org.nocciolo.web.Traffic;

/**
 * Follows links through the demonstration as a visitor, an instructor, a student and an administrator, and holds one
 * page of every route to WCAG 2.2 AA: light on a desk and dark on a phone. {@code -Dpictures=DIR} saves screenshots.
 */
class AccessibilityIT {
    private static final int PHONE = 360;

    /** States that no link leads to, and short pages in place of the first that links would. */
    private static final List<String> OTHER_STATES = List.of(
            "workbench/bending?section.b=0",
            "report/bending",
            "sweep/bending",
            "practice/design-stirrups",
            "search?q=taglio",
            "search?q=zzz",
            "glossary?symbols=v",
            "lessons/lightweight-concrete/domain",
            "annex?q=taglio",
            "nothing");

    /** Files, and the forms of one-time links and of own exercises, which {@link ClassroomIT} goes through. */
    private static final String NOT_WALKED =
            ".*(\\.(csv|xlsx|xml|json)|/template|/welcome|/invitation|/teach/exercises/.*)";

    private static final String LINKS = """
            [...document.links].map(link => link.href).concat([...document.forms]
              .filter(form => form.method === 'get')
              .map(form => form.action + '?' + new URLSearchParams(new FormData(form))))""";

    private final Deque<String> links = new ArrayDeque<>();
    private final SoftAssertions softly = new SoftAssertions();
    private final List<String> unseen = new ArrayList<>();
    private String site;

    @Test
    void everyKindOfPageMeetsTheAutomatedRulesAndFitsAPhone() throws IOException {
        try (Chromium chromium = Chromium.launch();
                Application demo = Application.start(
                        Fixtures.LIBRARY,
                        Database.throwAway(),
                        new Settings("127.0.0.1", 0, true, Traffic.USUAL, Settings.USUAL_GUEST_LIMIT),
                        Clock.systemUTC())) {
            site = demo.address();
            demo.routes().stream()
                    .filter(route -> route.startsWith("GET /it/") && !route.matches(NOT_WALKED))
                    .map(route -> route.substring("GET ".length()))
                    .forEach(unseen::add);
            Page page = chromium.tab(1280);
            assertThatAFaultIsFound(page);
            for (String path : OTHER_STATES) {
                Chromium.open(page, site + "/it/" + path);
                take(page);
            }
            Chromium.open(page, site + "/it/practice/beam-bending");
            page.locator("[name^='answer.']").first().fill("1");
            submit(page, "main form[method=post] .actions button");
            walk(page);
            for (int role = 0; role < 3; role++) {
                page.context().clearCookies();
                // These two differ by role, and lead to its other pages.
                Stream.of("/it/courses", "/it/account")
                        .filter(hub -> !unseen.contains(hub))
                        .toList()
                        .forEach(unseen::add);
                Chromium.open(page, site + "/it/sign-in");
                submit(page, "form:has([type=hidden][name=password]) button >> nth=" + role);
                walk(page);
            }
            softly.assertThat(unseen).as("kinds of page that no link led to").isEmpty();
            softly.assertThat(chromium.errors()).allMatch(error -> error.contains(" 404 "));
            softly.assertAll();
        }
    }

    private static void assertThatAFaultIsFound(Page page) {
        page.setContent("<html lang=en><title>Pale</title><p style='color: #ddd'>Pale text");
        assertThat(Accessibility.violations(page)).singleElement().asString().startsWith("color-contrast");
    }

    private static void submit(Page page, String button) {
        page.evaluate("delete document.documentElement.dataset.ready");
        page.locator(button).first().click();
        Chromium.awaitReady(page);
    }

    private void walk(Page page) {
        // Most links stand on many pages, and one that needs an account would be opened in vain from each.
        Set<String> tried = new HashSet<>();
        links.add(page.url());
        while (!links.isEmpty()) {
            String link = links.remove();
            if (tried.add(link) && kindOf(link).isPresent()) {
                Chromium.open(page, link);
                // A page that needs an account leads elsewhere, and is left for somebody who has one.
                if (kindOf(page.url()).isPresent()) {
                    take(page);
                }
            }
        }
    }

    private void take(Page page) {
        kindOf(page.url()).ifPresent(unseen::remove);
        ((List<?>) page.evaluate(LINKS)).forEach(next -> links.add((String) next));
        inspect(page);
    }

    private Optional<String> kindOf(String link) {
        String path = link.replace(site, "").replaceFirst("[?#].*", "");
        return unseen.stream()
                .filter(route -> path.matches(route.replaceAll("\\{\\w+}", "[^/]+")))
                .findFirst();
    }

    private void inspect(Page page) {
        for (int width : List.of(1280, PHONE)) {
            page.setViewportSize(width, 1400);
            page.emulateMedia(new Page.EmulateMediaOptions()
                    .setColorScheme(width == PHONE ? ColorScheme.DARK : ColorScheme.LIGHT));
            page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
            String where = page.url().replace(site, "") + " at " + width;
            if (System.getProperty("pictures") != null) {
                page.screenshot(new Page.ScreenshotOptions()
                        .setPath(Path.of(
                                System.getProperty("pictures"),
                                where.replaceAll("[0-9a-f-]{36}", "")
                                                .replaceAll("\\W+", "-")
                                                .substring(4) + ".png")));
            }
            softly.assertThat(Accessibility.violations(page)).as(where).isEmpty();
            softly.assertThat((int) page.evaluate("document.documentElement.scrollWidth"))
                    .as(where)
                    .isLessThanOrEqualTo(width);
        }
    }
}
