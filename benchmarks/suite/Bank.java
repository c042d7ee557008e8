import java.util.Hashtable;
import java.util.Vector;

/** Monitors: two tellers move money between locked accounts, and keep synchronised records. */
public final class Bank extends Benchmark {
    static final class Account {
        private final int number;
        private long balance;

        Account(int number) {
            this.number = number;
        }

        synchronized void add(long amount) {
            balance += amount;
        }

        synchronized long balance() {
            return balance;
        }
    }

    static final class Teller extends Thread {
        private final Hashtable<Integer, Account> accounts = new Hashtable<>();
        private final Vector<Account> visited = new Vector<>();
        private final Account fees;
        private final int stride;

        Teller(Account fees, int stride) {
            this.fees = fees;
            this.stride = stride;
        }

        private static void transfer(Account from, Account to, long amount) {
            Account first = from.number < to.number ? from : to;
            Account second = first == from ? to : from;
            synchronized (first) {
                synchronized (second) {
                    from.add(-amount);
                    to.add(amount);
                }
            }
        }

        @Override
        public void run() {
            for (int number = 0; number < 100; number++) {
                accounts.put(number, new Account(number));
            }
            for (int i = 0; i < 20_000; i++) {
                Account from = accounts.get(i % 100);
                transfer(from, accounts.get(i * stride % 97), i);
                visited.add(from);
                if (visited.size() == 500) {
                    fees.add(visited.lastElement().balance());
                    visited.clear();
                }
            }
        }
    }

    @Override
    long round() {
        Account fees = new Account(-1);
        // One after the other, so that a VM gains nothing from a second core.
        for (int i = 0; i < 2; i++) {
            Teller teller = new Teller(fees, 1 + random(50));
            teller.start();
            try {
                teller.join();
            } catch (InterruptedException interruption) {
                throw new IllegalStateException(interruption);
            }
        }
        return fees.balance();
    }

    public static void main(String[] args) {
        new Bank().run(args, 25);
    }
}
