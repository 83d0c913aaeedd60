#include <doctest/doctest.h>

#include "support/environment.h"

namespace kerrflux::test {
namespace {

const std::string own_cache = "export XDG_CACHE_HOME=$PWD/cache; ";
const std::string eval = "kerrflux eval --error-limit 1 -a 0.9 -p 50 -x 0.5 --order 2 -q Edot_inf";

TEST_CASE("the cache is filled, declined, repaired and cleared") {
  const Scratch scratch;
  const auto output = [&](const std::string& command) {
    return scratch.output(own_cache + command);
  };
  const std::string expected = output(eval + " --no-cache");
  CHECK(!fs::exists(scratch.path() / "cache"));
  CHECK(output(eval) == expected);
  CHECK(output(eval) == expected);
  CHECK(contains(output("kerrflux cache"), "cache/kerrflux: 1 entry"));

  const std::string size = output("cat cache/kerrflux/*.code | wc -c");
  CHECK(output("truncate -s 999 cache/kerrflux/*.code && " + eval) == expected);
  CHECK(output("cat cache/kerrflux/*.code | wc -c") == size);
  CHECK(contains(output("kerrflux cache --clear"), "0 entries"));
}

TEST_CASE("a cache that cannot be written only costs time") {
  const Scratch scratch;
  scratch.write("file", "");
  const std::string expected = scratch.output(eval);
  for (const std::string setting : {"XDG_CACHE_HOME=$PWD/file ", "env -u XDG_CACHE_HOME -u HOME ",
                                    "ulimit -f 1; XDG_CACHE_HOME=$PWD/full "}) {
    const auto result = scratch.run(setting + eval);
    CHECK(result.out == expected);
    CHECK(result.err == "");
  }
  scratch.output("HOME=$PWD XDG_CACHE_HOME=relative " + eval + " && ls .cache/kerrflux/*.code");
}

TEST_CASE("many processes may start at once on an empty cache") {
  const Scratch scratch;
  scratch.output(own_cache + "for i in 1 2 3 4 5 6; do " + eval + " >$i 2>&1 & done; wait");
  for (const char* name : {"1", "2", "3", "4", "5", "6"})
    CHECK(scratch.read(name) == scratch.output(eval));
  CHECK(contains(scratch.output(own_cache + "kerrflux cache"), "1 entry"));
}

TEST_CASE("a series from a pipe is read once, and never taken from the cache") {
  const Scratch scratch;
  const std::string piped = " | kerrflux eval --series /dev/stdin -p 2 --format csv";
  CHECK(scratch.output("echo 3 p" + piped) == "p,value\n2,6\n");
  CHECK(scratch.output("echo 4 p" + piped) == "p,value\n2,8\n");
}

TEST_CASE("--rhs and --derivatives compile nothing, and still warn") {
  const Scratch scratch;
  for (const std::string flags : {"--rhs", "--derivatives", "--rhs --model resum"})
    scratch.output(own_cache + "kerrflux eval -a 0.9 -p 10 -x 0.5 " + flags);
  const auto result = scratch.run(own_cache + "kerrflux eval -a 0.99 -p 3 -x 0.9 --derivatives");
  CHECK(contains(result.err, "truncation error is large"));
  CHECK(result.out.find("_err") == std::string::npos);
  CHECK(!fs::exists(scratch.path() / "cache"));
}

}  // namespace
}  // namespace kerrflux::test
