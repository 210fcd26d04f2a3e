package org.nocciolo.accounts;

import java.util.List;
import java.util.regex.Pattern;
import org.nocciolo.practice.Attempts;
import org.nocciolo.web.Feature;
import org.nocciolo.web.Page;
import org.nocciolo.web.Routes;

/**
 * Accounts and their administration.
 *
 * @param guestLimit the most accounts of students who are in no course
 * @param demo the invented accounts that the sign-in page offers; none outside a demonstration
 */
public record AccountsFeature(
        Accounts accounts,
        SignIns signIns,
        Attempts attempts,
        PersonalData elsewhere,
        int guestLimit,
        List<DemoAccount> demo)
        implements Feature {
    private static final Pattern PAGE = Pattern.compile("/(it|en)(/.*)?");

    public record DemoAccount(Account account, String password) {}

    @Override
    public void addTo(Routes routes) {
        routes.plain().before(context -> {
            // A live update is the same for everybody. Other pages look up here, never while they hold a core.
            if (PAGE.matcher(context.path()).matches() && context.header(Page.HELD_PARTS) == null) {
                context.attribute(Page.DEMO, !demo.isEmpty());
                signIns.recognise(context);
            }
        });
        OneTimeLinks links = new OneTimeLinks(accounts.sql(), accounts.clock());
        new SignInPages(signIns, demo).addTo(routes);
        new SignUpPages(
                        accounts,
                        signIns,
                        links,
                        attempts,
                        new Throttle(accounts.sql(), accounts.clock(), "sign-up"),
                        accounts.guestRoom(guestLimit))
                .addTo(routes);
        new OwnAccountPages(accounts, signIns, attempts, elsewhere).addTo(new Gate(routes, signIns, Role.STUDENT));
        new AdminPages(accounts, links).addTo(new Gate(routes, signIns, Role.ADMINISTRATOR));
    }
}
