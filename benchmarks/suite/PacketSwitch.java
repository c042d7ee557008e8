/** Interface calls and linked queues: packets flow through a network of different stations. */
public final class PacketSwitch extends Benchmark {
    enum Kind { DATA, CONTROL, AUDIO }

    static final class Packet {
        private final Kind kind;
        private int payload;
        private int hops;
        private Packet next;

        Packet(Kind kind, int payload) {
            this.kind = kind;
            this.payload = payload;
        }

        Kind kind() {
            return kind;
        }

        int payload() {
            return payload;
        }

        void setPayload(int payload) {
            this.payload = payload;
        }
    }

    interface Station {
        void accept(Packet packet);

        default boolean tick() {
            return false;
        }
    }

    static final class Buffer implements Station {
        private final Station output;
        private Packet head;
        private Packet tail;

        Buffer(Station output) {
            this.output = output;
        }

        @Override
        public void accept(Packet packet) {
            packet.next = null;
            if (head == null) {
                head = packet;
            } else {
                tail.next = packet;
            }
            tail = packet;
        }

        @Override
        public boolean tick() {
            Packet packet = head;
            if (packet == null) {
                return false;
            }
            head = packet.next;
            packet.hops++;
            output.accept(packet);
            return true;
        }
    }

    record Scrambler(int key, Station output) implements Station {
        @Override
        public void accept(Packet packet) {
            packet.setPayload(packet.payload() * 33 ^ key);
            output.accept(packet);
        }
    }

    record Router(Station fast, Station slow) implements Station {
        @Override
        public void accept(Packet packet) {
            switch (packet.kind()) {
                case CONTROL -> fast.accept(packet);
                case AUDIO -> slow.accept(packet);
                default -> ((packet.payload() & 4) == 0 ? fast : slow).accept(packet);
            }
        }
    }

    static final class Sink implements Station {
        private long total;

        @Override
        public void accept(Packet packet) {
            total += packet.payload() + packet.hops;
        }
    }

    @Override
    long round() {
        Sink sink = new Sink();
        Station[] stations = new Station[40];
        stations[0] = sink;
        stations[1] = new Buffer(sink);
        for (int i = 2; i < stations.length; i++) {
            stations[i] = switch (random(3)) {
                case 0 -> new Buffer(stations[i - 1]);
                case 1 -> new Scrambler(random(1000), stations[i - 1]);
                default -> new Router(stations[i - 2], stations[i - 1]);
            };
        }
        Kind[] kinds = Kind.values();
        boolean busy = true;
        for (int time = 0; time < 1000 || busy; time++) {
            if (time < 1000) {
                stations[stations.length - 1].accept(new Packet(kinds[random(3)], time));
            }
            busy = false;
            for (Station station : stations) {
                busy |= station.tick();
            }
        }
        return sink.total;
    }

    public static void main(String[] args) {
        new PacketSwitch().run(args, 100);
    }
}
