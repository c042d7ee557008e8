import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** MessageDigest, SecureRandom, and a MAC and a cipher, which need the policy files. */
// @no-stress
public class Digests {
    public static void main(String[] args) throws Exception {
        HexFormat hex = HexFormat.of();
        byte[] message = "abc".repeat(100).getBytes();
        for (String name : List.of("MD5", "SHA-1", "sha256", "SHA-512", "SHA3-256", "none")) {
            Show.value(name, () -> hex.formatHex(MessageDigest.getInstance(name).digest(message)));
        }
        for (SecureRandom random : List.of(new SecureRandom(), SecureRandom.getInstanceStrong(),
                SecureRandom.getInstance("DRBG"), SecureRandom.getInstance("SHA1PRNG"))) {
            System.out.println(random.getAlgorithm() + " " + (random.nextLong() == random.nextLong())
                    + " " + Arrays.equals(random.generateSeed(8), new byte[8]));
        }
        SecureRandom seeded = SecureRandom.getInstance("SHA1PRNG");
        seeded.setSeed(4);
        System.out.println(seeded.nextLong() + " " + UUID.randomUUID().version());

        byte[] key = Arrays.copyOf(message, 32);
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(key, "HmacSHA256"));
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(key, "AES"), new GCMParameterSpec(128, key, 0, 12));
        System.out.println(hex.formatHex(cipher.doFinal(mac.doFinal(message))));
    }
}
