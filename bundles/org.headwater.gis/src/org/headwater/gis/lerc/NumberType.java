package org.headwater.gis.lerc;

import java.nio.ByteBuffer;

/** The types of number, in the order of their codes. */
enum NumberType {
    SIGNED_BYTE(1),
    BYTE(1),
    SHORT(2),
    UNSIGNED_SHORT(2),
    INT(4),
    UNSIGNED_INT(4),
    FLOAT(4),
    DOUBLE(8);

    private final int bytes;

    NumberType(int bytes) {
        this.bytes = bytes;
    }

    int bytes() {
        return bytes;
    }

    boolean isFloating() {
        return this == FLOAT || this == DOUBLE;
    }

    /** The smaller type in which a block's offset is stored, by the top two bits of the block's first byte. */
    NumberType reduced(int steps) {
        if (steps == 0) {
            return this;
        }
        return switch (this) {
            case SHORT, INT -> values()[ordinal() - steps];
            case UNSIGNED_SHORT, UNSIGNED_INT -> values()[ordinal() - 2 * steps];
            case FLOAT -> steps == 1 ? SHORT : BYTE;
            case DOUBLE -> values()[ordinal() - 2 * steps + 1];
            default -> this;
        };
    }

    double read(ByteBuffer in) {
        return switch (this) {
            case SIGNED_BYTE -> (double) in.get();
            case BYTE -> (double) Byte.toUnsignedInt(in.get());
            case SHORT -> (double) in.getShort();
            case UNSIGNED_SHORT -> (double) in.getChar();
            case INT -> (double) in.getInt();
            case UNSIGNED_INT -> (double) Integer.toUnsignedLong(in.getInt());
            case FLOAT -> (double) in.getFloat();
            case DOUBLE -> in.getDouble();
        };
    }

    /** NaN becomes zero in a type of whole numbers. */
    void write(double value, ByteBuffer out) {
        switch (this) {
            case SIGNED_BYTE, BYTE -> out.put((byte) (int) value);
            case SHORT, UNSIGNED_SHORT -> out.putShort((short) (int) value);
            case INT, UNSIGNED_INT -> out.putInt((int) (long) value);
            case FLOAT -> out.putFloat((float) value);
            default -> out.putDouble(value);
        }
    }
}
