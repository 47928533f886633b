package org.fatarc.formats.internal.step;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.fatarc.api.FileFormatException;
import org.fatarc.api.InputFile;

/** A STEP file packed by gzip or zip. The content decides, whatever the extension. */
final class Archive {
    /** STEP text packs about 5 to 1, and deflate can reach 1000 to 1. */
    private static final long MAX_RATIO = 100;

    private static final long ALWAYS_ALLOWED = 16 << 20;
    private static final long MAX_BYTES = 1_000_000_000;
    private static final Pattern STEP_NAME = Pattern.compile("(?is).*\\.(stp|step|p21)|(.*/)?ISO-10303\\.p21");

    private final InputFile file;
    private final long limit;
    private long unpacked;

    private Archive(InputFile file) {
        this.file = file;
        limit = Math.min(MAX_BYTES, ALWAYS_ALLOWED + MAX_RATIO * file.bytes().remaining());
    }

    /** The STEP file in an archive, or the file itself if it is none. */
    static InputFile unpack(InputFile file) {
        ByteBuffer bytes = file.bytes();
        boolean gzip = bytes.remaining() >= 2 && bytes.getShort(0) == 0x1f8b;
        boolean zip = bytes.remaining() >= 4 && bytes.getInt(0) == 0x504b0304;
        if (!gzip && !zip) {
            return file;
        }
        byte[] packed = new byte[bytes.remaining()];
        bytes.get(packed);
        Archive archive = new Archive(file);
        try {
            return InputFile.of(file.name(), gzip ? archive.gunzip(packed) : archive.unzip(packed));
        } catch (FileFormatException refusal) {
            throw refusal;
        } catch (IOException | IllegalArgumentException fault) {
            throw file.error("the archive is damaged or cut off");
        }
    }

    private byte[] gunzip(byte[] packed) throws IOException {
        int size;
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            size = measure(in);
        }
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            return in.readNBytes(size);
        }
    }

    private byte[] unzip(byte[] packed) throws IOException {
        record Member(int place, int size) {}
        List<Member> files = new ArrayList<>();
        List<Member> named = new ArrayList<>();
        try (ZipInputStream in = open(packed)) {
            int place = 0;
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                Member member = new Member(place++, measure(in));
                if (!entry.isDirectory() && !entry.getName().startsWith("__MACOSX/")) {
                    (STEP_NAME.matcher(entry.getName()).matches() ? named : files).add(member);
                }
            }
        }
        List<Member> candidates = named.isEmpty() && files.size() == 1 ? files : named;
        if (candidates.size() != 1) {
            throw file.error("the archive holds " + candidates.size() + " STEP files, where one was expected");
        }
        try (ZipInputStream in = open(packed)) {
            for (int place = 0; place <= candidates.get(0).place(); place++) {
                in.getNextEntry();
            }
            return in.readNBytes(candidates.get(0).size());
        }
    }

    private static ZipInputStream open(byte[] packed) {
        return new ZipInputStream(new ByteArrayInputStream(packed), StandardCharsets.ISO_8859_1);
    }

    /** Unpacks without keeping anything, so that an endless archive costs no memory. */
    private int measure(InputStream in) throws IOException {
        byte[] buffer = new byte[1 << 13];
        long before = unpacked;
        for (int got = in.read(buffer); got >= 0; got = in.read(buffer)) {
            unpacked += got;
            if (unpacked > limit) {
                throw file.error("the archive unpacks to more than " + limit / 1_000_000
                        + " MB, the limit for its size; if that is right, unpack it first");
            }
        }
        return (int) (unpacked - before);
    }
}
