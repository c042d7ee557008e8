; Each public class is a case whose run() must end in a VerifyError.

.class public lib/Guarded
.super java/lang/Object
.field protected secret I
.method public <init>()V
    .limit stack 1
    .limit locals 1
    aload_0
    invokespecial java/lang/Object/<init>()V
    return
.end method

.class public IntAsReference
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    ldc 123456
    areturn
.end method

.class public ReferenceAsInt
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    ldc "text"
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
.end method

.class public FieldOfOtherClass
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    ldc "text"
    getfield java/io/StreamTokenizer/ttype I
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
.end method

.class public BytesAsLongs
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    iconst_1
    newarray byte
    iconst_0
    laload
    invokestatic java/lang/Long/valueOf(J)Ljava/lang/Long;
    areturn
.end method

.class public IntsAsReferences
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    iconst_1
    newarray int
    iconst_0
    aaload
    areturn
.end method

.class public LengthOfString
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    ldc "text"
    arraylength
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
.end method

.class public ThrownString
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    ldc "text"
    athrow
.end method

.class public HalfOfLong
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    lconst_1
    lstore_0
    iload_1
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
.end method

.class public SplitLong
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    lconst_1
    pop
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
.end method

.class public UnsetLocal
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    aload_2
    areturn
.end method

.class public MergedLocal
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    iconst_1
    istore_0
    iload_0
    ifne Join
    ldc "text"
    astore_0
Join:
    aload_0
    areturn
.end method

.class public GrowingStack
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
Loop:
    iconst_0
    goto Loop
.end method

.class public EmptyStack
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    pop
    aconst_null
    areturn
.end method

.class public LocalPastLimit
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    iconst_0
    istore 4
    aconst_null
    areturn
.end method

.class public FallsOffTheEnd
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    nop
.end method

.class public UninitializedResult
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    new java/lang/Object
    areturn
.end method

.class public UninitializedReceiver
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    new java/lang/String
    invokevirtual java/lang/String/length()I
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
.end method

.class public ConstructedTwice
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    new java/lang/Object
    dup
    invokespecial java/lang/Object/<init>()V
    dup
    invokespecial java/lang/Object/<init>()V
    areturn
.end method

.class public WrongConstructor
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    new java/lang/String
    dup
    invokespecial java/lang/Object/<init>()V
    areturn
.end method

.class public HandlerSeesInt
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    ldc "text"
    astore_0
Start:
    iconst_1
    istore_0
    aconst_null
    athrow
Handler:
    aload_0
    areturn
.catch all from Start to Handler using Handler
.end method

.class public CatchesString
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
Start:
    aconst_null
    athrow
Handler:
    areturn
.catch java/lang/String from Start to Handler using Handler
.end method

.class public ReturnThroughInt
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    iconst_2
    istore_0
    ret 0
.end method

.class public AddressAsReference
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    jsr Sub
Sub:
    areturn
.end method

.class public AddressLoaded
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    jsr Sub
Sub:
    astore_0
    aload_0
    areturn
.end method

.class public RecursiveSubroutine
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    jsr Sub
    aconst_null
    areturn
Sub:
    astore_0
    jsr Sub
    ret 0
.end method

.class public SubroutineRetypesLocal
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    ldc "text"
    astore_1
    jsr Sub
    aload_1
    areturn
Sub:
    astore_0
    iconst_1
    istore_1
    ret 0
.end method

.class public ForeignSuperCall
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    ldc "text"
    invokespecial java/lang/String/length()I
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
.end method

.class public ProtectedClone
.super java/lang/Object
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    ldc "text"
    invokevirtual java/lang/Object/clone()Ljava/lang/Object;
    areturn
.end method

.class public ProtectedField
.super lib/Guarded
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    new lib/Guarded
    dup
    invokespecial lib/Guarded/<init>()V
    getfield lib/Guarded/secret I
    invokestatic java/lang/Integer/valueOf(I)Ljava/lang/Integer;
    areturn
.end method

.class public SkipsSuperConstructor
.super java/lang/Object
.method <init>()V
    .limit stack 1
    .limit locals 1
    return
.end method
.method public static run()Ljava/lang/Object;
    .limit stack 7
    .limit locals 4
    new SkipsSuperConstructor
    dup
    invokespecial SkipsSuperConstructor/<init>()V
    areturn
.end method
