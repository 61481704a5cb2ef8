package beanshift.recorder;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes methods of a class file report to the agent when they return. Each one is renamed, and a new method takes its
 * place. That method has no branch, so it needs no stack map and therefore no bytecode library.
 */
final class ClassPatcher {

    private static final Pattern SIMPLE_SIGNATURE = Pattern.compile("\\((?:L[^;]+;|Z)*\\)(?:V|L[^;]+;)");
    private static final Pattern PARAMETER = Pattern.compile("L[^;]+;|Z");
    private static final int UTF8 = 1, LONG = 5, DOUBLE = 6, CLASS = 7, STRING = 8;
    private static final int METHOD = 10, INTERFACE_METHOD = 11, NAME_AND_TYPE = 12;
    /** The size of a constant after its tag, by tag. */
    private static final int[] CONSTANT_SIZES = { 0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2 };
    private static final int POOL_START = 10, SYNTHETIC = 0x1000;
    private static final int ACONST_NULL = 0x01, BIPUSH = 0x10, LDC_W = 0x13, ILOAD = 0x15, ALOAD = 0x19, ASTORE = 0x3a;
    private static final int AASTORE = 0x53, DUP = 0x59, ARETURN = 0xb0, RETURN = 0xb1, INVOKEVIRTUAL = 0xb6;
    private static final int INVOKESPECIAL = 0xb7, INVOKESTATIC = 0xb8, INVOKEINTERFACE = 0xb9, ANEWARRAY = 0xbd;

    private final String className;
    private final byte[] bytes;
    private final DataInputStream input;
    private final Bytes newConstants = new Bytes();
    private int constantCount;

    ClassPatcher(String className, byte[] original) {
        this.className = className;
        bytes = original.clone();
        input = new DataInputStream(new ByteArrayInputStream(bytes));
    }

    /** The agent gets the method's name, the object, the result, and then each argument that is an object. */
    byte[] report(List<String> methodNames) throws IOException {
        String[] texts = readConstants();
        int poolEnd = position();
        input.skipBytes(6);
        input.skipBytes(2 * input.readUnsignedShort());
        for (int fields = input.readUnsignedShort(); fields > 0; fields--) {
            input.skipBytes(6);
            skipAttributes();
        }

        int methodsStart = position();
        int methodCount = input.readUnsignedShort();
        Bytes newMethods = new Bytes();
        for (int left = methodCount; left > 0; left--) {
            int start = position();
            int access = input.readUnsignedShort();
            String name = texts[input.readUnsignedShort()];
            String signature = texts[input.readUnsignedShort()];
            skipAttributes();
            boolean hasOwnBody = (access & (Modifier.STATIC | Modifier.ABSTRACT | SYNTHETIC)) == 0;
            if (!hasOwnBody || !methodNames.contains(name) || !SIMPLE_SIGNATURE.matcher(signature).matches()) continue;
            String renamed = name + "$recorded";
            setShort(start, (access & ~(Modifier.PUBLIC | Modifier.PROTECTED)) | Modifier.PRIVATE | SYNTHETIC);
            setShort(start + 2, text(renamed));
            writeMethod(newMethods, access, name, signature, renamed);
            setShort(methodsStart, ++methodCount);
        }
        setShort(POOL_START - 2, constantCount);

        Bytes patched = new Bytes();
        patched.write(bytes, 0, poolEnd);
        newConstants.writeTo(patched);
        patched.write(bytes, poolEnd, position() - poolEnd);
        newMethods.writeTo(patched);
        patched.write(bytes, position(), input.available());
        return patched.toByteArray();
    }

    private String[] readConstants() throws IOException {
        input.skipBytes(POOL_START - 2);
        constantCount = input.readUnsignedShort();
        String[] texts = new String[constantCount];
        for (int index = 1; index < constantCount; index++) {
            int tag = input.readUnsignedByte();
            if (tag == UTF8) texts[index] = input.readUTF();
            else input.skipBytes(CONSTANT_SIZES[tag]);
            if (tag == LONG || tag == DOUBLE) index++;
        }
        return texts;
    }

    private void skipAttributes() throws IOException {
        for (int attributes = input.readUnsignedShort(); attributes > 0; attributes--) {
            input.skipBytes(2);
            input.skipBytes(input.readInt());
        }
    }

    private void writeMethod(Bytes methods, int access, String name, String signature, String renamed)
        throws IOException {
        Bytes code = new Bytes().u1(ALOAD, 0);
        List<Integer> objects = new ArrayList<>();
        int locals = 1;
        for (
            Matcher parameter = PARAMETER.matcher(signature).region(0, signature.indexOf(')'));
            parameter.find();
            locals++
        ) {
            boolean isObject = !parameter.group().equals("Z");
            code.u1(isObject ? ALOAD : ILOAD, locals);
            if (isObject) objects.add(locals);
        }
        int result = locals++;
        boolean isVoid = signature.endsWith(")V");
        code.u1(INVOKESPECIAL).u2(method(METHOD, className, renamed, signature));
        if (isVoid) code.u1(ACONST_NULL);
        code.u1(ASTORE, result);

        // Spring's own loader may not see the agent, as in a Maven plugin.
        String loader = "java/lang/ClassLoader";
        code.u1(INVOKESTATIC).u2(method(METHOD, loader, "getSystemClassLoader", "()Ljava/lang/ClassLoader;"));
        code.u1(LDC_W).u2(constant(STRING, text("beanshift.recorder.Agent")));
        code.u1(INVOKEVIRTUAL).u2(method(METHOD, loader, "loadClass", "(Ljava/lang/String;)Ljava/lang/Class;"));
        code.u1(INVOKEVIRTUAL).u2(method(METHOD, "java/lang/Class", "newInstance", "()Ljava/lang/Object;"));

        objects.add(0, result);
        objects.add(0, 0);
        code.u1(BIPUSH, objects.size() + 1, ANEWARRAY).u2(constant(CLASS, text("java/lang/Object")));
        code.u1(DUP, BIPUSH, 0, LDC_W).u2(constant(STRING, text(name))).u1(AASTORE);
        for (int index = 0; index < objects.size(); index++) code.u1(
            DUP,
            BIPUSH,
            index + 1,
            ALOAD,
            objects.get(index),
            AASTORE
        );
        int accept = method(INTERFACE_METHOD, "java/util/function/Consumer", "accept", "(Ljava/lang/Object;)V");
        code.u1(INVOKEINTERFACE).u2(accept).u1(2, 0);
        if (isVoid) code.u1(RETURN);
        else code.u1(ALOAD, result, ARETURN);

        int stack = Math.max(locals, 5);
        methods.u2(access, text(name), text(signature), 1, text("Code"));
        methods.u2(0, code.size() + 12, stack, locals, 0, code.size());
        code.writeTo(methods);
        methods.u2(0, 0);
    }

    private int method(int tag, String owner, String name, String signature) throws IOException {
        return constant(tag, constant(CLASS, text(owner)), constant(NAME_AND_TYPE, text(name), text(signature)));
    }

    private int constant(int tag, int... references) {
        newConstants.u1(tag).u2(references);
        return constantCount++;
    }

    private int text(String value) throws IOException {
        new DataOutputStream(newConstants.u1(UTF8)).writeUTF(value);
        return constantCount++;
    }

    private int position() throws IOException {
        return bytes.length - input.available();
    }

    private void setShort(int offset, int value) {
        bytes[offset] = (byte) (value >> 8);
        bytes[offset + 1] = (byte) value;
    }

    /** u1 and u2 are the class file format's names for values of one and two bytes. */
    private static final class Bytes extends ByteArrayOutputStream {

        Bytes u1(int... values) {
            for (int value : values) write(value);
            return this;
        }

        Bytes u2(int... values) {
            for (int value : values) u1(value >> 8, value);
            return this;
        }
    }
}
