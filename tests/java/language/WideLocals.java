/** Locals beyond slot 255 need the wide forms of loads, stores and increments. */
public class WideLocals {
    public static void main(String[] args) {
        long s = args.length;
        long v0 = s++, v1 = s++, v2 = s++, v3 = s++, v4 = s++, v5 = s++, v6 = s++;
        long v7 = s++, v8 = s++, v9 = s++, v10 = s++, v11 = s++, v12 = s++, v13 = s++;
        long v14 = s++, v15 = s++, v16 = s++, v17 = s++, v18 = s++, v19 = s++, v20 = s++;
        long v21 = s++, v22 = s++, v23 = s++, v24 = s++, v25 = s++, v26 = s++, v27 = s++;
        long v28 = s++, v29 = s++, v30 = s++, v31 = s++, v32 = s++, v33 = s++, v34 = s++;
        long v35 = s++, v36 = s++, v37 = s++, v38 = s++, v39 = s++, v40 = s++, v41 = s++;
        long v42 = s++, v43 = s++, v44 = s++, v45 = s++, v46 = s++, v47 = s++, v48 = s++;
        long v49 = s++, v50 = s++, v51 = s++, v52 = s++, v53 = s++, v54 = s++, v55 = s++;
        long v56 = s++, v57 = s++, v58 = s++, v59 = s++, v60 = s++, v61 = s++, v62 = s++;
        long v63 = s++, v64 = s++, v65 = s++, v66 = s++, v67 = s++, v68 = s++, v69 = s++;
        long v70 = s++, v71 = s++, v72 = s++, v73 = s++, v74 = s++, v75 = s++, v76 = s++;
        long v77 = s++, v78 = s++, v79 = s++, v80 = s++, v81 = s++, v82 = s++, v83 = s++;
        long v84 = s++, v85 = s++, v86 = s++, v87 = s++, v88 = s++, v89 = s++, v90 = s++;
        long v91 = s++, v92 = s++, v93 = s++, v94 = s++, v95 = s++, v96 = s++, v97 = s++;
        long v98 = s++, v99 = s++, v100 = s++, v101 = s++, v102 = s++, v103 = s++, v104 = s++;
        long v105 = s++, v106 = s++, v107 = s++, v108 = s++, v109 = s++, v110 = s++, v111 = s++;
        long v112 = s++, v113 = s++, v114 = s++, v115 = s++, v116 = s++, v117 = s++, v118 = s++;
        long v119 = s++, v120 = s++, v121 = s++, v122 = s++, v123 = s++, v124 = s++, v125 = s++;
        long v126 = s++, v127 = s++;
        int count = 1;
        long big = v127 << 40;
        float single = 0.5f;
        double precise = 0.25;
        Object reference = new StringBuilder("kept");
        for (int i = 0; i < 3; i++) {
            count += 1000;
            big += count;
            single *= 4;
            precise += single;
            System.gc();
        }
        Show.numbers(v0, v64, v126, count, big, (long) single, (long) (4 * precise));
        System.out.println(reference);
    }
}
