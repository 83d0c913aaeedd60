#define DOCTEST_CONFIG_IMPLEMENT_WITH_MAIN
#include <doctest/doctest.h>

#include <iostream>
#include <utility>

#include "support/environment.h"

namespace {

/// Names each test that could not run, and closes with a plain count.
class Summary : public doctest::IReporter {
 public:
  explicit Summary(const doctest::ContextOptions&) {}

  void test_case_start(const doctest::TestCaseData& test) override { name_ = test.m_name; }

  void test_case_end(const doctest::CurrentTestCaseStats& stats) override {
    const std::string reason = std::exchange(kerrflux::test::skip_reason(), {});
    if (!reason.empty()) std::cout << "SKIPPED: " << name_ << " (" << reason << ")\n";
    ++(stats.failure_flags != 0 ? failed_ : reason.empty() ? passed_ : skipped_);
  }

  void test_run_end(const doctest::TestRunStats&) override {
    std::cout << passed_ << " passed, " << failed_ << " failed, " << skipped_ << " skipped\n";
  }

  void report_query(const doctest::QueryData&) override {}
  void test_run_start() override {}
  void test_case_reenter(const doctest::TestCaseData&) override {}
  void test_case_exception(const doctest::TestCaseException&) override {}
  void subcase_start(const doctest::SubcaseSignature&) override {}
  void subcase_end() override {}
  void log_assert(const doctest::AssertData&) override {}
  void log_message(const doctest::MessageData&) override {}
  void test_case_skipped(const doctest::TestCaseData&) override {}

 private:
  std::string name_;
  int passed_ = 0;
  int failed_ = 0;
  int skipped_ = 0;
};

}  // namespace

REGISTER_LISTENER("summary", 1, Summary);
