package org.nocciolo.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.nocciolo.support.Campus;
import org.nocciolo.support.Person;

/**
 * A class on deadline night, behind one address. Every two seconds each student recomputes a page, saves a
 * draft or submits, by turns. A time counts from when the action was due, so a stall is charged to all whom it delays.
 */
final class ClassBenchmark {
    private static final int STUDENTS = Integer.getInteger("students", 500);
    private static final long PERIOD = TimeUnit.SECONDS.toNanos(2);

    /** Students arrive evenly over the first half of these rounds, which are not timed. */
    private static final int WARM_UP_ROUNDS = 45;

    /** About what Java needs to finish compiling. Fewer show a server that was restarted just before the class came. */
    private static final int WARM_UP_ACTIONS = Integer.getInteger("warmUp", 18_000);

    private static final int MINUTES = 5;
    private static final int ROUNDS_A_MINUTE = 30;
    private static final List<String> ACTIONS = List.of("Recompute", "Save", "Submit and see the receipt");

    private final List<Timings> byAction =
            Stream.generate(Timings::new).limit(ACTIONS.size()).toList();
    private final List<Timings> byMinute =
            Stream.generate(Timings::new).limit(MINUTES).toList();
    private final Timings all = new Timings();
    private final List<String> errors = Collections.synchronizedList(new ArrayList<>());

    private record Student(
            int number,
            Caller caller,
            Caller editing,
            IntFunction<String> changedPage,
            String assignment,
            Map<String, String> form,
            Random random) {
        void act(int action) throws IOException {
            if (action == 0) {
                editing.get(changedPage.apply(random.nextInt(20_000)));
                return;
            }
            InventedCourse.answerWrongly(form, random);
            if (action == 1) {
                caller.postForm(assignment + "/draft", form, 204);
            } else {
                caller.get(caller.postForm(assignment, form, 303));
            }
            form.replaceAll(
                    (name, typed) -> name.startsWith("base.") ? form.get(name.replace("base.", "answer.")) : typed);
        }
    }

    /** @param changedPage the address of the page that is recomputed, with other inputs for each number */
    static void run(IntFunction<String> changedPage) throws Exception {
        try (Site site = Site.start(Site.newFolder())) {
            InventedCourse course = InventedCourse.of(site.instructor());
            String invitation = Campus.path(
                    course.instructor().page(course.path()).select("#join-link").text());
            String opened = changedPage.apply(0);
            Document page = course.instructor().page(opened);
            List<Student> students = IntStream.range(0, STUDENTS)
                    .parallel()
                    .mapToObj(number -> {
                        Person person = site.person("student" + number);
                        person.signUp("/en/sign-up", "Studente" + number);
                        person.fill(invitation, "matricola", "M" + number);
                        String assignment = course.assignment().replace("/teach", "");
                        return new Student(
                                number,
                                site.as(person),
                                site.as(person).live(opened, page),
                                changedPage,
                                assignment,
                                InventedCourse.answersForm(person.page(assignment)),
                                new Random(number));
                    })
                    .toList();
            new ClassBenchmark().measure(site, students);
        }
    }

    private void measure(Site site, List<Student> students) throws Exception {
        Timings.of(WARM_UP_ACTIONS, 0, round -> students.get(round % STUDENTS).act(round % ACTIONS.size()));
        long heapBefore = site.liveHeap();
        long start = System.nanoTime();
        List<Thread> threads = students.stream()
                .map(student -> new Thread(() -> work(student, start)))
                .toList();
        threads.forEach(Thread::start);
        List<String> stolen = new ArrayList<>();
        waitUntil(start + WARM_UP_ROUNDS * PERIOD);
        for (int minute = 1; minute <= MINUTES; minute++) {
            StolenTime before = StolenTime.now();
            waitUntil(start + (WARM_UP_ROUNDS + (long) minute * ROUNDS_A_MINUTE) * PERIOD);
            stolen.add(StolenTime.now().since(before));
        }
        for (Thread thread : threads) {
            thread.join();
        }
        IntStream.range(0, ACTIONS.size())
                .forEach(action -> byAction.get(action).print(ACTIONS.get(action)));
        IntStream.range(0, MINUTES).forEach(minute -> byMinute.get(minute).print("Minute " + (minute + 1)));
        all.print("All actions");
        System.out.println("Share of the cores that the host withheld, by minute: " + stolen);
        System.out.println("Errors: " + errors.size() + " "
                + errors.stream().distinct().limit(5).toList());
        System.out.println("Live heap: " + heapBefore + " MB before, " + site.liveHeap() + " MB after");
        System.out.println("Data folder: " + site.dataSize() + " MB");
    }

    private void work(Student student, long start) {
        int rounds = WARM_UP_ROUNDS + MINUTES * ROUNDS_A_MINUTE;
        for (int round = student.number() % (WARM_UP_ROUNDS / 2); round < rounds; round++) {
            long due = start + round * PERIOD + student.number() * PERIOD / STUDENTS;
            int action = (round + student.number()) % ACTIONS.size();
            waitUntil(due);
            try {
                student.act(action);
            } catch (IOException failure) {
                errors.add(failure.toString());
            }
            if (round >= WARM_UP_ROUNDS) {
                byAction.get(action).since(due);
                byMinute.get((round - WARM_UP_ROUNDS) / ROUNDS_A_MINUTE).since(due);
                all.since(due);
            }
        }
    }

    private static void waitUntil(long nanoTime) {
        while (System.nanoTime() < nanoTime) {
            LockSupport.parkNanos(nanoTime - System.nanoTime());
        }
    }
}
