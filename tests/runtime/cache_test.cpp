#include "kerrflux/runtime/cache.h"

#include <doctest/doctest.h>
#include <unistd.h>

#include <atomic>
#include <random>

#include "kerrflux/support/parallel.h"
#include "support/environment.h"

namespace kerrflux::test {
namespace {

TEST_CASE("the cache gives back what it was given, and is private") {
  const Scratch scratch;
  const fs::path folder = scratch.path() / "home/.cache/kerrflux";
  const Cache cache(folder);
  const std::string bytes("line\n\0\xFF", 7);
  CHECK(!cache.find("one"));
  cache.store("one", bytes);
  CHECK(Cache(folder).find("one") == bytes);
  CHECK(fs::status(folder).permissions() == fs::perms::owner_all);
  CHECK(fs::status(folder / "one.code").permissions() ==
        (fs::perms::owner_read | fs::perms::owner_write));

  fs::permissions(folder, fs::perms::all);
  CHECK(Cache(folder).find("one") == bytes);
  CHECK(fs::status(folder).permissions() == fs::perms::owner_all);
  fs::permissions(folder / "one.code", fs::perms::others_write, fs::perm_options::add);
  CHECK(!cache.find("one"));
}

TEST_CASE("the cache uses nothing that belongs to another user") {
  const Scratch scratch;
  const Cache cache(scratch.path());
  cache.store("one", "code");
  if (chown((scratch.path() / "one.code").c_str(), geteuid() + 1, -1) != 0) {
    skip_reason() = "only root can give a file away";
    return;
  }
  CHECK(!cache.find("one"));
  REQUIRE(chown(scratch.path().c_str(), geteuid() + 1, -1) == 0);
  CHECK(!Cache(scratch.path()).is_usable());
}

TEST_CASE("an entry of the cache that is damaged in any way is not found") {
  const Scratch scratch;
  const Cache cache(scratch.path());
  cache.store("one", std::string(200, 'c'));
  const std::string whole = scratch.read("one.code");
  std::mt19937 random(1);
  for (std::size_t at = 0; at < whole.size(); at += 3) {
    std::string changed = whole;
    changed[at] = static_cast<char>(changed[at] ^ (1 << random() % 8));
    for (const std::string& damaged : {changed, whole.substr(0, at), whole + changed[at]}) {
      scratch.write("one.code", damaged);
      CHECK(!cache.find("one"));
    }
  }
  scratch.write("one.code", whole);
  CHECK(cache.find("one"));
  fs::rename(scratch.path() / "one.code", scratch.path() / "two.code");
  CHECK(!cache.find("two"));
}

TEST_CASE("the cache keeps within its size, and drops what was used longest ago") {
  const Scratch scratch;
  scratch.write("notes.txt", "not an entry");
  const Cache cache(scratch.path(), 3500);
  int hours = 9;
  for (const std::string key : {"a", "b", "c"}) {
    cache.store(key, std::string(1000, 'c'));
    fs::last_write_time(scratch.path() / (key + ".code"),
                        fs::file_time_type::clock::now() - std::chrono::hours(hours--));
  }
  CHECK(cache.find("a"));
  cache.store("d", std::string(1000, 'c'));
  cache.store("huge", std::string(4000, 'c'));
  for (const std::string key : {"a", "c", "d"}) CHECK(cache.find(key));
  CHECK(cache.size().entries == 3);
  CHECK(cache.size().bytes <= 3500);
  cache.clear();
  CHECK(cache.size().entries == 0);
  CHECK(scratch.read("notes.txt") == "not an entry");
}

TEST_CASE("of many that claim a key at once, one does the work") {
  const Scratch scratch;
  std::atomic<int> compiled = 0;
  const auto use = [&](std::size_t) {
    const Cache cache(scratch.path() / "new");
    const Cache::Claim claim(cache, "one");
    if (cache.find("one")) return;
    usleep(50000);
    ++compiled;
    cache.store("one", "code");
  };
  parallel_for(8, use, 8);
  CHECK(compiled == 1);
}

}  // namespace
}  // namespace kerrflux::test
