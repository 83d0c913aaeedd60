#include "kerrflux/support/cluster.h"

#include <doctest/doctest.h>

#include <iostream>

#include "kerrflux/support/parallel.h"
#include "support/environment.h"

namespace kerrflux::test {
namespace {

const std::string mpirun = "mpirun --allow-run-as-root --oversubscribe ";

bool has_mpi() {
#ifdef KERRFLUX_HAS_MPI
  return has_program("mpirun");
#else
  skip_reason() = "built without MPI";
  return false;
#endif
}

TEST_CASE("MPI ranks give the bytes of one process, also when killed and resumed" *
          doctest::test_suite("slow")) {
  if (!has_mpi()) return;
  const Scratch scratch;
  const std::string derive = "kerrflux derive --order 7 --modes l2m2k0-1 -o ";
  scratch.output(derive + "alone");
  scratch.output(mpirun + "-n 2 " + derive + "two && diff -r alone two");

  const std::string eccentric = "kerrflux derive --order 1 --e-order 2 -o ";
  scratch.output(eccentric + "e1 && " + mpirun + "-n 2 " + eccentric + "e2 && diff -r e1 e2");

  // Ended as a scheduler would end it, once the first multipole is saved.
  scratch.output(mpirun + "-n 2 " + derive + "killed & " +
                 "while kill -0 $! && ! ls killed/checkpoints/*.txt; do sleep 0.01; done; "
                 "kill $!; wait $!; true");
  CHECK(!fs::exists(scratch.path() / "killed/Modes"));
  const auto resumed = scratch.run(mpirun + "-n 3 " + derive + "killed && diff -r alone killed");
  CHECK(resumed.status == 0);
  CHECK(contains(resumed.err, "read from its checkpoint"));
  CHECK(contains(resumed.err, "derived;"));
}

TEST_CASE("MPI ranks solve a table as one process does, also from part of the way" *
          doctest::test_suite("slow")) {
  if (!has_mpi()) return;
  const Scratch scratch;
  scratch.output("seq 6 0.05 16 >p.txt && sed -i '1i p' p.txt");
  const std::string table = "kerrflux eval --model teukolsky -a 0.9 -Y 0.4 --input p.txt ";
  const std::string alone = scratch.output(table);
  CHECK(scratch.output(mpirun + "-n 3 " + table) == alone);

  scratch.output(table + "--jobs 1 -o out.csv & while kill -0 $! && " +
                 "! [ $(cat out.csv.partial | wc -l) -gt 6 ]; do sleep 0.01; done; " +
                 "kill $!; wait $!; sed -i 4d out.csv.partial");
  CHECK(contains(scratch.run(mpirun + "-n 2 " + table + "-o out.csv").err, "Resuming"));
  CHECK(scratch.read("out.csv") == alone);

  scratch.write("e.csv", "p,e\n200,0\n200,0.1\n300,0.1\n");
  const std::string eccentric =
      "kerrflux eval --model teukolsky --accuracy 1e-4 -a 0.9 -x 0.4 --input e.csv ";
  CHECK(scratch.output(mpirun + "-n 2 " + eccentric + "--jobs 2") ==
        scratch.output(eccentric + "--jobs 1"));
}

const std::string as_task = "SLURM_STEP_NUM_TASKS=4 ";

TEST_CASE("tasks of Slurm that MPI does not join each run alone") {
  const Scratch scratch;
  scratch.write("p.csv", "p\n8\n9\n");
  const std::string table = "kerrflux eval --model teukolsky -a 0.9 -x 0.5 --input p.csv ";
  const std::string alone = scratch.output(table);
  CHECK(scratch.output(as_task + table) == alone);
  scratch.output(as_task + table + "-o 0.csv & " + as_task + table + "-o 1.csv && wait $!");
  CHECK(scratch.output("cat 0.csv* 1.csv*") == alone + alone);
  const std::string derive = "kerrflux derive --order 1 -o ";
  scratch.output(derive + "alone && " + as_task + derive + "task && diff -r alone task");
}

TEST_CASE("tasks of Slurm that would write one output are refused") {
  if (!has_program("flock")) return;
  const Scratch scratch;
  fs::create_directory(scratch.path() / "out");
  const std::string eval = "kerrflux eval --model teukolsky -a 0.9 -p 8 -x 0.5 -o out.csv";
  // flock stands for the task that came first.
  for (const std::string& command :
       {"flock out.csv.kerrflux-lock " + eval,
        std::string("flock out/.kerrflux-lock kerrflux derive --order 1 -o out")}) {
    const auto result = scratch.run(as_task + command);
    CHECK(result.status == 2);
    CHECK(contains(result.err, "Give each of the 4 tasks an output of its own"));
  }
  CHECK(scratch.output("find out* -type f ! -name '*-lock'") == "");
  // The lock of a task that was killed keeps nobody out.
  CHECK(scratch.output(as_task + eval + " && ls out.csv*") == "out.csv\n");
}

TEST_CASE("ranks of an mpirun that MPI does not join are refused" * doctest::test_suite("slow")) {
  const auto result = Scratch().run("PMI_SIZE=4 kerrflux derive --order 1 -o out");
  CHECK(result.status == 2);
  CHECK(contains(result.err, "would do all the work"));
}

// The next test runs this on each rank.
TEST_CASE("print the threads of a rank" * doctest::skip()) {
  run_on_cluster(0, [](int jobs, Cluster*) { std::cout << "threads: " << jobs << '\n'; });
}

TEST_CASE("MPI ranks share the cores that they may use" * doctest::test_suite("slow")) {
  if (!has_mpi()) return;
  const Scratch scratch;
  const std::string rank =
      "'" + fs::canonical("/proc/self/exe").string() +
      "' --no-skip --test-case='print the threads of a rank' | grep -o 'threads: .*'";
  CHECK(scratch.output(mpirun + "-n 2 --bind-to hwthread:overload-allowed " + rank) ==
        "threads: 1\nthreads: 1\n");
  const std::string half = "threads: " + std::to_string(std::max(1, usable_cores() / 2)) + "\n";
  CHECK(scratch.output(mpirun + "-n 2 --bind-to none " + rank) == half + half);
}

TEST_CASE("an error on one MPI rank ends them all" * doctest::test_suite("slow")) {
  if (!has_mpi()) return;
  const Scratch scratch;
  scratch.write("file", "");
  const auto result = scratch.run(mpirun + "-n 2 kerrflux derive --order 1 -o file/out");
  CHECK(result.status == 2);
  CHECK(contains(result.err, "cannot make this folder"));
}

}  // namespace
}  // namespace kerrflux::test
