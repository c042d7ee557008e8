; Each public class is a case whose run() must give what it gives on OpenJDK.

.class public Swap
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    iconst_1
    istore_0
    iconst_2
    istore_1
    iload_0
    iload_1
    swap
    isub
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
.end method

.class public SwapThroughLocals
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    iconst_1
    istore_0
    iconst_2
    istore_1
    iload_0
    iload_1
    istore_0
    istore_1
    iload_0
    iload_1
    bipush 10
    imul
    iadd
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
.end method

.class public DupX2
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    iconst_1
    iconst_2
    iconst_3
    dup_x2
    bipush 10
    imul
    iadd
    bipush 10
    imul
    iadd
    bipush 10
    imul
    iadd
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
.end method

.class public Dup2X1
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    iconst_1
    iconst_2
    iconst_3
    dup2_x1
    bipush 10
    imul
    iadd
    bipush 10
    imul
    iadd
    bipush 10
    imul
    iadd
    bipush 10
    imul
    iadd
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
.end method

.class public Dup2X2
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    iconst_1
    iconst_2
    iconst_3
    iconst_4
    dup2_x2
    bipush 10
    imul
    iadd
    bipush 10
    imul
    iadd
    bipush 10
    imul
    iadd
    bipush 10
    imul
    iadd
    bipush 10
    imul
    iadd
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
.end method

.class public LongsSwapped
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    ldc2_w 5000000000
    lconst_1
    dup2_x2
    pop2
    lsub
    invokestatic java/lang/Long/valueOf(J)Ljava/lang/Long;
    areturn
.end method

.class public OverlappingLongs
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    ldc2_w 5000000000
    lstore_0
    lload_0
    lstore_1
    lload_1
    lload_1
    lstore_0
    lload_0
    ladd
    invokestatic java/lang/Long/valueOf(J)Ljava/lang/Long;
    areturn
.end method

.class public PendingLongOverwritten
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    ldc2_w 5000000000
    lstore_0
    lload_0
    iconst_m1
    istore_1
    invokestatic java/lang/Long/valueOf(J)Ljava/lang/Long;
    areturn
.end method

.class public StackAcrossLoop
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    iconst_0
    iconst_5
Loop:
    dup_x1
    iadd
    swap
    iconst_1
    isub
    dup
    ifne Loop
    pop
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
.end method

.class public StackAcrossCollection
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    new java/lang/StringBuilder
    dup
    invokespecial java/lang/StringBuilder/<init>()V
    ldc 2147483000
    jsr Sub
    invokevirtual java/lang/StringBuilder/append(I)Ljava/lang/StringBuilder;
    areturn
Sub:
    invokestatic java/lang/System/gc()V
    astore_0
    ret 0
.end method

.class public UninitializedAcrossCollection
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    new java/lang/String
    astore_0
    invokestatic java/lang/System/gc()V
    aload_0
    ldc "kept"
    invokespecial java/lang/String/<init>(Ljava/lang/String;)V
    aload_0
    areturn
.end method

.class public ReturnsTwoLevels
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    iconst_0
    istore_2
    jsr Outer
    iload_2
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
Outer:
    astore_0
    jsr Inner
    iinc 2 100
    ret 0
Inner:
    astore_1
    iinc 2 1
    ret 0
.end method

.class public FarJumps
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    goto_w Call
Sub:
    astore_0
    iconst_4
    ret 0
Call:
    jsr_w Sub
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
.end method

.class public HandlerReachedByFalling
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
Start:
    new java/lang/Error
    dup
    invokespecial java/lang/Error/<init>()V
Handler:
    areturn
.catch all from Start to Handler using Handler
.end method

.class public HandlerGuardsItself
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    iconst_0
    istore_0
    aconst_null
Start:
    pop
    iinc 0 1
    iload_0
    iconst_5
    if_icmpeq End
    aconst_null
    athrow
End:
    iload_0
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
.catch all from Start to End using Start
.end method

.class public LeavesValuesBehind
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    lconst_1
    iconst_1
    ldc "top"
    areturn
.end method

.class public DeadCode
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    ldc "live"
    areturn
    iadd
    athrow
.end method

.class public BooleanArrayKeepsOneBit
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    iconst_1
    newarray boolean
    dup
    iconst_0
    bipush 6
    bastore
    iconst_0
    baload
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
.end method

.class public MonitorsOutOfOrder
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    new java/lang/Object
    dup
    invokespecial java/lang/Object/<init>()V
    astore_0
    new java/lang/Object
    dup
    invokespecial java/lang/Object/<init>()V
    astore_1
    aload_0
    monitorenter
    aload_1
    monitorenter
    aload_0
    monitorexit
    aload_1
    monitorexit
    ldc "released"
    areturn
.end method

.class public WideLocals
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 302
    iconst_1
    istore 300
    iinc 300 -20000
    jsr Sub
    iload 300
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
Sub:
    astore 301
    ret 301
.end method

.class public NarrowedBoolean
.super java/lang/Object
.field static field Z
.method static pass(I)Z
    .limit stack 1
    .limit locals 1
    iload_0
    ireturn
.end method
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    ldc 2147450878
    putstatic NarrowedBoolean/field Z
    getstatic NarrowedBoolean/field Z
    ldc 2147450878
    invokestatic NarrowedBoolean/pass(I)Z
    iadd
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
.end method

.class public NarrowedInstanceField
.super java/lang/Object
.field flag Z
.method <init>()V
    .limit stack 2
    .limit locals 1
    aload_0
    invokespecial java/lang/Object/<init>()V
    aload_0
    iconst_2
    putfield NarrowedInstanceField/flag Z
    return
.end method
.method public static run()Ljava/lang/Object;
    .limit stack 2
    new NarrowedInstanceField
    dup
    invokespecial NarrowedInstanceField/<init>()V
    getfield NarrowedInstanceField/flag Z
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
.end method

.class public NarrowedWherePathsMeet
.super java/lang/Object
.method static pass(II)B
    .limit stack 2
    .limit locals 2
    iload_0
    iload_1
    ifne Done
    i2b
Done:
    ireturn
.end method
.method public static run()Ljava/lang/Object;
    .limit stack 2
    sipush 300
    iconst_1
    invokestatic NarrowedWherePathsMeet/pass(II)B
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
.end method

.class public NarrowedByte
.super java/lang/Object
.field static field B
.method static pass(I)B
    .limit stack 1
    .limit locals 1
    iload_0
    ireturn
.end method
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    ldc 2147450878
    putstatic NarrowedByte/field B
    getstatic NarrowedByte/field B
    ldc 2147450878
    invokestatic NarrowedByte/pass(I)B
    iadd
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
.end method

.class public NarrowedChar
.super java/lang/Object
.field static field C
.method static pass(I)C
    .limit stack 1
    .limit locals 1
    iload_0
    ireturn
.end method
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    ldc 2147450878
    putstatic NarrowedChar/field C
    getstatic NarrowedChar/field C
    ldc 2147450878
    invokestatic NarrowedChar/pass(I)C
    iadd
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
.end method

.class public NarrowedShort
.super java/lang/Object
.field static field S
.method static pass(I)S
    .limit stack 1
    .limit locals 1
    iload_0
    ireturn
.end method
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    ldc 2147450878
    putstatic NarrowedShort/field S
    getstatic NarrowedShort/field S
    ldc 2147450878
    invokestatic NarrowedShort/pass(I)S
    iadd
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
.end method

.class public LoopsToItsStart
.super java/lang/Object
.method static sum(II)I
    .limit stack 2
    .limit locals 2
Start:
    iload_0
    iload_1
    iadd
    istore_1
    iinc 0 -1
    iload_0
    ifne Start
    iload_1
    ireturn
.end method
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    iconst_5
    iconst_0
    invokestatic LoopsToItsStart/sum(II)I
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
.end method
