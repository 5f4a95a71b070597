package tamp.internal;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOError;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;

/** The compiler turns each read of System.in into a call of current(), so that only programs with input pay for it. */
public final class StandardInput {
    private static volatile InputStream stream = new BufferedInputStream(new FileInputStream(FileDescriptor.in));
    private static BufferedReader lines;

    private StandardInput() {}

    public static InputStream current() { return stream; }
    public static void replace(InputStream replacement) { stream = replacement; }

    public static String readLine() {
        try {
            return lines().readLine();
        } catch (IOException e) {
            throw new IOError(e);
        }
    }

    private static synchronized BufferedReader lines() {
        if (lines == null) lines = new BufferedReader(new InputStreamReader(stream));
        return lines;
    }
}
