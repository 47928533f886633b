package org.fatarc.tests;

import java.awt.AWTError;
import java.awt.AWTEvent;
import java.awt.AWTException;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.Image;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.fatarc.core.Result;
import org.fatarc.host.Main;
import org.fatarc.host.internal.document.Document;
import org.fatarc.host.internal.document.Item;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.viewport.Viewport;
import org.fatarc.host.internal.window.MainWindow;

/**
 * Sits at the real program with a mouse and a keyboard, in a process of its own. Every step waits for a condition, and
 * none for a time.
 */
final class Desk {
    static final String FINISHED = "the scenario has finished";
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final Robot robot = new Robot();
    private final MainWindow window = await(
            "the window",
            () -> Arrays.stream(Window.getWindows())
                    .filter(open -> open instanceof MainWindow && open.isShowing())
                    .map(MainWindow.class::cast)
                    .findFirst());
    private final Semaphore releases = new Semaphore(0);
    private MouseEvent lastMove;

    private Desk() throws AWTException {
        Toolkit.getDefaultToolkit()
                .addAWTEventListener(
                        event -> {
                            if (event.getID() == MouseEvent.MOUSE_RELEASED || event.getID() == KeyEvent.KEY_RELEASED) {
                                releases.release();
                            } else if (event.getID() == MouseEvent.MOUSE_MOVED) {
                                lastMove = (MouseEvent) event;
                            }
                        },
                        AWTEvent.MOUSE_EVENT_MASK | AWTEvent.MOUSE_MOTION_EVENT_MASK | AWTEvent.KEY_EVENT_MASK);
    }

    /** Takes a class and a method that is a scenario, and then the program's arguments. */
    public static void main(String[] args) {
        FutureTask<Void> program = new FutureTask<>(() -> {
            Main.main(Arrays.copyOfRange(args, 2, args.length));
            return null;
        });
        new Thread(program).start();
        try {
            Class.forName(args[0]).getDeclaredMethod(args[1], Desk.class).invoke(null, new Desk());
        } catch (Throwable failure) {
            failure.printStackTrace();
            photograph(args[1]);
            Runtime.getRuntime().halt(99);
        }
    }

    /** Leaves a picture of the screen in the folder that the property names, to show what went wrong. */
    private static void photograph(String scenario) {
        try {
            BufferedImage screen = new Robot()
                    .createScreenCapture(
                            new Rectangle(Toolkit.getDefaultToolkit().getScreenSize()));
            ImageIO.write(screen, "png", new File(System.getProperty("desk.pictures"), scenario + ".png"));
        } catch (AWTException | AWTError | IOException e) {
            System.err.println("no picture of the failure: " + e);
        }
    }

    /** Ends a scenario with the step that closes the program. */
    void finish(Runnable lastStep) {
        System.err.println(FINISHED);
        lastStep.run();
    }

    MainWindow window() {
        return window;
    }

    Document document() {
        return window.document();
    }

    Viewport viewport() {
        return find(Viewport.class, any -> true);
    }

    Item item(String name) {
        return await(
                "the item " + name,
                () -> document().state().roots().stream()
                        .filter(item -> item.name().equals(name))
                        .findFirst());
    }

    /** Waits until the result is up to date. */
    Result result(String name) {
        ItemId id = item(name).id();
        return await(
                "the result " + name,
                () -> document().state().isStale(id) || document().isPending(id)
                        ? Optional.empty()
                        : document().state().outcome(id).result());
    }

    static <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, SwingUtilities::invokeLater)
                .join();
    }

    static <T> T await(String what, Supplier<Optional<T>> onEventThread) {
        return poll(what, () -> ask(onEventThread));
    }

    static void until(String what, BooleanSupplier onEventThread) {
        await(what, () -> Optional.of(true).filter(any -> onEventThread.getAsBoolean()));
    }

    static <T> T poll(String what, Supplier<Optional<T>> look) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (System.nanoTime() < deadline) {
            Optional<T> found = look.get();
            if (found.isPresent()) {
                return found.get();
            }
            LockSupport.parkNanos(30_000_000);
        }
        throw new AssertionError("waited in vain for " + what + "; the window says " + ask(Desk::texts));
    }

    private static List<String> texts() {
        return showing(JTextComponent.class).map(JTextComponent::getText).toList();
    }

    static <C> Stream<C> showing(Class<C> type) {
        return Arrays.stream(Window.getWindows())
                .flatMap(Desk::within)
                .filter(Component::isShowing)
                .filter(type::isInstance)
                .map(type::cast)
                .distinct();
    }

    private static Stream<Component> within(Component component) {
        Component[] children = component instanceof Container container ? container.getComponents() : new Component[0];
        return Stream.concat(Stream.of(component), Arrays.stream(children).flatMap(Desk::within));
    }

    /** The last that shows, which is the one in front. */
    <C extends Component> C find(Class<C> type, Predicate<C> test) {
        return await(
                "a " + type.getSimpleName(), () -> showing(type).filter(test).reduce((back, front) -> front));
    }

    <C extends Component> C named(Class<C> type, String name) {
        return find(type, component -> name.equals(component.getName()));
    }

    void awaitText(String part) {
        until(
                "the text '" + part + "'",
                () -> texts().stream().anyMatch(text -> text.contains(part))
                        || showing(JLabel.class)
                                .anyMatch(
                                        label -> String.valueOf(label.getText()).contains(part)));
    }

    void press(String label) {
        click(find(
                AbstractButton.class,
                button -> button.isEnabled()
                        && !(button instanceof JMenuItem)
                        && (label.equals(button.getText()) || label.equals(button.getName()))));
    }

    void menu(String... path) {
        for (String label : path) {
            click(find(JMenuItem.class, item -> item.isEnabled() && label.equals(item.getText())));
        }
    }

    boolean isEnabled(String menu, String label) {
        return ask(() -> showing(JMenu.class)
                .filter(top -> top.getText().equals(menu))
                .flatMap(top -> Arrays.stream(top.getMenuComponents()))
                .filter(entry ->
                        entry instanceof JMenuItem item && item.getText().equals(label))
                .findFirst()
                .orElseThrow()
                .isEnabled());
    }

    void click(Component component) {
        click(component, ask(() -> {
            // A layout that is still to come would move the component from under the pointer.
            SwingUtilities.getWindowAncestor(component).validate();
            return new Point(component.getWidth() / 2, component.getHeight() / 2);
        }));
    }

    void click(Component component, Point at, int... keys) {
        poll("the pointer to arrive", () -> Optional.of(at).filter(any -> reach(component, at)));
        Arrays.stream(keys).forEach(robot::keyPress);
        buttonDown();
        buttonUp();
        Arrays.stream(keys).forEach(key -> released(() -> robot.keyRelease(key)));
    }

    /** Moves the pointer, and says whether the program saw it arrive. */
    private boolean reach(Component component, Point at) {
        moveTo(component, new Point(at.x + 1, at.y));
        moveTo(component, at);
        robot.waitForIdle();
        return ask(() -> {
            Component root = SwingUtilities.getRoot(component);
            boolean arrived = lastMove != null
                    && root.equals(SwingUtilities.getRoot(lastMove.getComponent()))
                    && at.equals(SwingUtilities.convertPoint(lastMove.getComponent(), lastMove.getPoint(), component));
            if (!arrived && root instanceof Dialog dialog) {
                // With no window manager, Java may be wrong about where a new dialog is. Moving it settles that.
                dialog.setLocation(dialog.getX() == 100 ? 101 : 100, 100);
            }
            return arrived;
        });
    }

    void clickRow(int row, int... keys) {
        JTree tree = find(JTree.class, found -> found.getRowCount() > row);
        click(
                tree,
                ask(() -> new Point(
                        tree.getWidth() / 2, (int) tree.getRowBounds(row).getCenterY())),
                keys);
    }

    void moveTo(Component component, Point at) {
        Point corner = ask(component::getLocationOnScreen);
        robot.mouseMove(corner.x + at.x, corner.y + at.y);
    }

    void buttonDown() {
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    }

    void buttonUp() {
        released(() -> robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK));
    }

    /** Presses the keys together. */
    void keys(int... keys) {
        until(
                "the keyboard focus",
                () -> KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner() != null);
        Arrays.stream(keys).forEach(robot::keyPress);
        for (int i = keys.length - 1; i >= 0; i--) {
            robot.keyRelease(keys[i]);
        }
        robot.waitForIdle();
    }

    /** Types over a field's text: lower-case letters, digits and some punctuation. */
    void type(JTextField field, String text) {
        click(field);
        until("the focus in " + field.getName(), field::isFocusOwner);
        keys(KeyEvent.VK_CONTROL, KeyEvent.VK_A);
        text.chars().map(KeyEvent::getExtendedKeyCodeForChar).forEach(key -> {
            robot.keyPress(key);
            robot.keyRelease(key);
        });
        until("the typed text " + text, () -> field.getText().equals(text));
    }

    void enter(String field, String text) {
        type(named(JTextField.class, field), text);
        keys(KeyEvent.VK_ENTER);
    }

    /** Answers the file chooser that is opening. */
    void chooseFile(String name) {
        JFileChooser chooser = find(JFileChooser.class, any -> true);
        JTextField field = find(JTextField.class, text -> SwingUtilities.isDescendingFrom(text, chooser));
        ask(() -> {
            field.setText(name);
            return true;
        });
        click(ask(() -> chooser.getRootPane().getDefaultButton()));
    }

    /** What is on the screen where the component is. */
    BufferedImage pixels(Component component) {
        Rectangle place = ask(() -> new Rectangle(component.getLocationOnScreen(), component.getSize()));
        List<Image> variants = robot.createMultiResolutionScreenCapture(place).getResolutionVariants();
        return (BufferedImage) variants.get(variants.size() - 1);
    }

    /** Waits until the number of pixels on the screen that pass a test is as wanted. */
    void awaitPixels(String what, Component component, Predicate<Color> test, LongPredicate count) {
        poll(
                what,
                () -> Optional.of(pixels(component))
                        .filter(image -> count.test(Arrays.stream(image.getRGB(
                                        0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                                .mapToObj(Color::new)
                                .filter(test)
                                .count())));
    }

    /** Returns once the program has begun to handle the release, and has then answered a question. */
    private void released(Runnable release) {
        releases.drainPermits();
        release.run();
        poll("a button's release", () -> Optional.of(true).filter(any -> releases.tryAcquire()));
        ask(() -> true);
    }
}
