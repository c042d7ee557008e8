#include "command_line.h"

#include <gtest/gtest.h>

#include "../support/scratch_folder.h"
#include "gc/collectors/collectors.h"
#include "support/text.h"
#include "usage_error.h"

namespace rtjvm::launcher {
namespace {

using Arguments = std::vector<std::string>;

CommandLine parsed(std::string_view line) {
    const std::vector<std::string_view> words = split(line, ' ');
    return parseCommandLine(Arguments(words.begin(), words.end()));
}

Options optionsOf(const std::string& flags) { return parsed(flags + " Main").options; }

TEST(CommandLine, EverythingAfterTheTargetIsTheProgramsOwn) {
    const CommandLine line = parsed("-jar -Xmx1m app.jar --gc=none -cp @file");
    EXPECT_TRUE(line.isJar);
    EXPECT_EQ(line.target, "app.jar");
    EXPECT_EQ(line.options.arguments, (Arguments{"--gc=none", "-cp", "@file"}));
}

TEST(CommandLine, TakesEverySpellingOfTheClassPath) {
    for (const char* text : {"-cp a:b M", "-classpath a:b M", "--class-path a:b M",
                             "--class-path=a:b M", "-Djava.class.path=a:b M", "-cp x -cp a:b M"}) {
        EXPECT_EQ(parsed(text).classPath, "a:b") << text;
    }
}

TEST(CommandLine, ReadsJavasOptions) {
    const Options options =
        optionsOf("-Xmx1.5G -Xms64MiB -Xss256k -Da=b=c -Dflag -ea -da:p... -verbose:gc");
    EXPECT_EQ(options.heapSize, 1536 * kMebibyte);
    EXPECT_EQ(options.initialHeapSize, 64 * kMebibyte);
    EXPECT_EQ(options.stackSize, 256 * kKibibyte);
    EXPECT_EQ(options.properties, (decltype(options.properties){{"a", "b=c"}, {"flag", ""}}));
    ASSERT_EQ(options.assertions.size(), 2U);
    EXPECT_EQ(options.assertions[1].target, "p...");
    EXPECT_FALSE(options.assertions[1].enabled);
    EXPECT_TRUE(options.verboseGc);
    EXPECT_EQ(optionsOf("-heapsize 200k").heapSize, 200 * kKibibyte);
}

TEST(CommandLine, ReadsOurOwnOptionsWithOrWithoutAnEqualsSign) {
    const Options options = optionsOf(
        "--gc=mark-sweep --gc Concurrent-Copy --barrier=steele --gc-schedule=sporadic "
        "--gc-period 10ms --gc-budget=1.5ms --gc-threshold=30% --virtual-bytecode=0.5ns "
        "--scoped-size=2MB --gc-stress --stats=a=b.json");
    EXPECT_STREQ(gc::kCollectors.at(options.collector).name, "concurrent-copy");
    EXPECT_EQ(options.barrier, Options::Barrier::kSteele);
    EXPECT_EQ(options.gcSchedule, Options::GcSchedule::kSporadic);
    EXPECT_EQ(options.gcPeriod, 10 * kMillisecond);
    EXPECT_EQ(options.gcBudget, 1500 * kMicrosecond);
    EXPECT_EQ(options.gcThresholdPercent, 30);
    EXPECT_EQ(options.virtualBytecodeNs, 0.5);
    EXPECT_EQ(options.scopedSize, 2 * kMebibyte);
    EXPECT_TRUE(options.gcStress);
    EXPECT_EQ(options.statsFile, "a=b.json");
}

TEST(CommandLine, SetsAsideTheOptionsOfOtherVms) {
    EXPECT_EQ(parsed("-XX:+UseG1GC -server --add-opens a/b=c -Xint Main").ignored,
              (Arguments{"-XX:+UseG1GC", "-Xint"}));
    EXPECT_EQ(parsed("--gc-period=1ms Main").ignored.size(), 1U);
}

TEST(CommandLine, AnArgumentFileMayHoldTheTargetAndItsArguments) {
    const ScratchFolder folder;
    const std::string file = folder.write("arguments", "-ea Main one @two");
    const CommandLine line = parseCommandLine(Arguments{"@" + file, "three"});
    EXPECT_EQ(line.target, "Main");
    EXPECT_EQ(line.options.arguments, (Arguments{"one", "@two", "three"}));
    EXPECT_EQ(parsed("@@Main").target, "@Main");
}

TEST(CommandLine, NamesWhatIsWrong) {
    const std::vector<std::pair<std::string, std::string>> faults = {
        {"-ea", "name a main class or a jar"},
        {"-jar", "-jar needs a file"},
        {"-cp", "-cp needs a value"},
        {"--gc= M", "--gc needs a value"},
        {"--gc-stress=1 M", "--gc-stress takes no value"},
        {"--gc=g1 M", "--gc: \"g1\" is not one of incremental|mark-sweep|concurrent-copy"},
        {"--gc-quantum=50 M", "--gc-quantum: \"50\" has no unit"},
        {"--fifo=100 M", "--fifo: \"100\" is not a whole number from 1 to 99"},
        {"--gc-period=1ms --gc-budget=2ms M", "--gc-budget is longer than --gc-period"},
        {"--gc-shedule=work M", "unknown option --gc-shedule; did you mean --gc-schedule?"},
        {"-Xmx0 M", "-Xmx: \"0\" is not above zero"},
        {"-Xms2m -Xmx1m M", "-Xms is larger than -Xmx"},
        {"-javaagent:a.jar M", "-javaagent: rtjvm does not support agents"},
        {"@/no/such M", "@/no/such: cannot read /no/such: No such file or directory"},
    };
    for (const auto& fault : faults) {
        const std::string message = messageOf<UsageError>([&] { parsed(fault.first); });
        EXPECT_TRUE(message.starts_with(fault.second)) << message;
    }
}

}  // namespace
}  // namespace rtjvm::launcher
