/** --count-events counts reference stores by instruction and by area. */
// @no-stress
// @run --count-events
// @stat events.stores.putfield >= 100000
// @stat events.stores.putfield < 110000
// @stat events.stores.putstatic >= 200000
// @stat events.stores.putstatic < 210000
// @stat events.stores.aastore >= 300000
// @stat events.stores.aastore < 310000
// @stat events.stores.native >= 100000
// @stat events.stores.native < 110000
// @stat events.stores_by_area.immortal.heap >= 200000
// @stat events.stores_by_area.heap.heap >= 200000
// @stat events.stores_by_area.heap.null >= 300000
// @stat events.inter_area_stores >= 200000
// @stat events.inter_area_stores < 210000
// @exit 0
public class StoreCensus {
    static Object shared;
    Object own;

    public static void main(String[] args) {
        StoreCensus holder = new StoreCensus();
        Object[] array = {holder, null, null, null};
        for (int i = 0; i < 100_000; i++) {
            holder.own = holder;
            shared = holder;
            shared = array;
            System.arraycopy(array, 0, array, 1, 1);
            array[1] = null;
            array[2] = null;
            array[3] = null;
        }
    }
}
