#include "kerrflux/runtime/inspiral/source.h"

#include <algorithm>

#include "kerrflux/runtime/description.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/text.h"

namespace kerrflux::evolution {
namespace {

/// Calls visit(name, number) for each number of a course.
void for_each_number(Course& course,
                     const std::function<void(const std::string&, double&)>& visit) {
  for (const auto& [name, number] : {std::pair{"a", &course.a},
                                     {"p", &course.p},
                                     {"x", &course.x},
                                     {"mass_ratio", &course.mass_ratio},
                                     {"to_p", &course.final_p},
                                     {"time", &course.final_time},
                                     {"plunge_in", &course.plunge_in},
                                     {"step_tolerance", &course.tolerance},
                                     {"error_limit", &course.error_limit}})
    visit(name, *number);
  for (std::size_t i = 1; i < course.family->inclination(); ++i)
    visit(course.family->coordinates[i].name, course.between[i]);
  for (std::size_t i = precession_angle + 1; i < course.family->angles.size(); ++i)
    visit("phase_" + course.family->angles[i], course.first_phases[i]);
}

}  // namespace

Source Source::of(const Course& course) {
  Source source{{{"backward", course.backward}}};
  Course copy = course;
  for_each_number(copy,
                  [&](const std::string& name, double number) { source.values[name] = number; });
  source.values.erase(course.plunge_in > 0 ? "p" : "plunge_in");
  if (course.Y) {
    source.values.erase("x");
    source.values["Y"] = *course.Y;
  }
  return source;
}

std::optional<double> Source::operator[](const std::string& name) const {
  const auto found = values.find(name);
  return found == values.end() ? std::nullopt : std::optional(found->second);
}

Masses Source::masses() const {
  const Masses given = {(*this)["mass"], (*this)["small_mass"]};
  if ((*this)["total_mass"].value_or(0) == 0) return given;
  if (!given.mass || !given.small_mass)
    throw InputError("counting by the total mass needs both the large mass and the small one");
  const double total = *given.mass + *given.small_mass;
  return {total, *given.mass * *given.small_mass / total};
}

Course Source::course(const OrbitFamily& family) const {
  const auto require = [&](const char* name, bool (*holds)(double), std::string_view otherwise) {
    if (const auto value = (*this)[name]; value && !holds(*value))
      throw InputError(message("{} = {} {}", name, *value, otherwise));
  };
  for (const char* name : {"mass", "small_mass", "plunge_in"})
    require(
        name, [](double u) { return u > 0 && u < HUGE_VAL; }, "is not a finite number above zero");
  require(
      "time", [](double time) { return time >= 0; }, "is not 0 or more");
  require(
      "Y", [](double Y) { return std::abs(Y) <= 1; }, "is outside [-1, 1]");

  Course course{{.backward = (*this)["backward"].value_or(0) != 0}, &family};
  for_each_number(course, [&](const std::string& name, double& number) {
    number = (*this)[name].value_or(number);
  });
  course.Y = (*this)["Y"];
  course.jobs = jobs;
  const auto [mass, small_mass] = masses();
  if (mass && small_mass) course.mass_ratio = *small_mass / *mass;
  course.final_time *= time_unit({mass});
  course.plunge_in *= time_unit({mass});
  return course;
}

double time_unit(const Masses& masses) {
  return masses.mass ? year_in_seconds / (*masses.mass * solar_mass_in_seconds) : 1;
}

std::string fault_in(const Names& given, const OrbitFamily& family, Spelling spelling) {
  const auto has = [&](std::string_view name) { return std::ranges::count(given, name) != 0; };
  const auto text = [&](std::string_view pattern, auto... options) {
    return message(pattern, spelled(spelling, options)...);
  };
  if (has("p") == has("plunge_in"))
    return text("give {}, or {} to find it, but not both", "p", "plunge_in");
  if (has("x") == has("Y"))
    return text("give the inclination as {} or as {}, but not both", "x", "Y");
  for (const ir::Input& input : family.inputs()) {
    if (!has(input.name) && input.name != "p" && input.name != "x")
      return input.name + text(" has no value; give {}", input.name);
  }
  if (has("phase_r") && std::ranges::count(family.angles, "r") == 0)
    return text("{} is for an eccentric inspiral; give {} too", "phase_r", "e");
  if (has("mass_ratio") == has("small_mass") || (has("small_mass") && !has("mass")))
    return text("give {}, or both {} and {}", "mass_ratio", "mass", "small_mass");
  return {};
}

Inspiral evolve(const InspiralModel& model, const Source& source) {
  return model.follow(source.course(*model.description().family), source.parameters);
}

std::vector<InspiralModel::Outcome> evolve_all(const InspiralModel& model,
                                               std::span<const Source> sources, int jobs) {
  return model.try_each(
      sources.size(), [&](std::size_t i) { return evolve(model, sources[i]); }, jobs);
}

}  // namespace kerrflux::evolution
