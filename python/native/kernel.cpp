#include <nanobind/stl/array.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include <algorithm>
#include <bit>
#include <chrono>

#include "bindings.h"
#include "kerrflux/runtime/evaluator.h"
#include "kerrflux/support/parallel.h"
#include "kerrflux/support/progress.h"

namespace kerrflux::python {
namespace {

namespace nb = nanobind;

/// How many numbers the code works out between looks at the clock: a few milliseconds' worth.
constexpr std::size_t numbers_between_checks = std::size_t{1} << 16U;

bool same_bits(double left, double right) {
  return std::bit_cast<std::uint64_t>(left) == std::bit_cast<std::uint64_t>(right);
}

/// Calls the code, on one point or on arrays.
class Kernel {
 public:
  explicit Kernel(const Evaluator& evaluator)
      : code(evaluator),
        has_spin(!code.inputs().empty() && code.inputs()[0].stage == ir::Stage::spin),
        functions_(code.functions()),
        inputs_(code.inputs().size()),
        outputs_(code.outputs().size()),
        spin_(code.spin_size()),
        values_(inputs_) {
    if (functions_ != nullptr) functions_->spin_init(spin_.data(), &a_);
  }

  /// The outputs as a `result`, which is a kind of tuple. None unless the inputs are floats or ints
  /// in the domain. The GIL guards the last spin's work, which is kept for the next call.
  nb::object point(nb::handle result, const nb::tuple& inputs) {
    const std::size_t count = inputs_;
    auto* type = reinterpret_cast<PyTypeObject*>(result.ptr());
    if (!PyType_Check(result.ptr()) || PyType_IsSubtype(type, &PyTuple_Type) == 0)
      throw nb::type_error("a result must be a kind of tuple");
    if (inputs.size() != count) return nb::none();
    for (std::size_t i = 0; i < count; ++i) {
      PyObject* input = inputs[i].ptr();
      if (!PyFloat_Check(input) && !PyLong_CheckExact(input)) return nb::none();
      values_[i] = PyFloat_Check(input) ? PyFloat_AsDouble(input) : PyLong_AsDouble(input);
      if (values_[i] == -1 && PyErr_Occurred() != nullptr) nb::raise_python_error();
    }
    // Making the tuple may start a collection, which may let another thread in.
    std::vector<double> kept(outputs_);
    if (!(functions_ != nullptr ? call_code(kept) : solve(kept))) return nb::none();
    const nb::object plain = nb::steal(PyTuple_New(static_cast<Py_ssize_t>(outputs_)));
    if (!plain) nb::raise_python_error();
    for (std::size_t i = 0; i < outputs_; ++i)
      PyTuple_SetItem(plain.ptr(), static_cast<Py_ssize_t>(i), nb::float_(kept[i]).release().ptr());
    // Only tuple.__new__ knows all of a tuple's fields, such as the hash that Python 3.14 keeps.
    static const auto new_tuple =
        reinterpret_cast<newfunc>(PyType_GetSlot(&PyTuple_Type, Py_tp_new));
    nb::object tuple = nb::steal(new_tuple(type, nb::make_tuple(plain).ptr(), nullptr));
    if (!tuple) nb::raise_python_error();
    return tuple;
  }

  /// `spins` has one value, or one for each point; a run of equal values shares its work. Returns
  /// how many points are outside the domain.
  std::size_t columns(const Column& spins, const std::vector<Column>& points,
                      const Results& results) const {
    const std::size_t count = results.shape(1);
    require_shape(results.shape(0) == outputs_ && points.size() + (has_spin ? 1 : 0) == inputs_ &&
                  (spins.size() == 1 || spins.size() == count));
    for (const Column& column : points) require_shape(column.size() == count);

    const nb::gil_scoped_release unlocked;
    if (functions_ == nullptr)
      return interruptibly([&] { return solve_columns(spins, points, results); });
    std::vector<double> spin(code.spin_size());
    std::vector<const double*> in(points.size());
    std::vector<double*> out(results.shape(0));
    // A whole number of the widest vectors.
    const std::size_t longest_batch = 256 * (1 + numbers_between_checks / (256 * (outputs_ + 1)));
    const auto spin_of = [&](std::size_t point) { return spins(spins.size() == 1 ? 0 : point); };
    std::size_t outside = 0;
    std::size_t unchecked = 0;
    for (std::size_t first = 0, last = 0; first < count; first = last) {
      const double a = spin_of(first);
      const std::size_t end = std::min(count, first + longest_batch);
      last = spins.size() == 1 ? end : first + 1;
      while (last < end && same_bits(spins(last), a)) ++last;
      for (std::size_t i = 0; i < in.size(); ++i) in[i] = points[i].data() + first;
      for (std::size_t i = 0; i < out.size(); ++i) out[i] = results.data() + i * count + first;
      if (first == 0 || !same_bits(a, spin_of(first - 1))) {
        functions_->spin_init(spin.data(), &a);
        unchecked += spin.size();
      }
      outside += functions_->spin_eval_batch(spin.data(), last - first, in.data(), out.data());
      unchecked += (last - first) * outputs_;
      if (unchecked < numbers_between_checks) continue;
      unchecked = 0;
      check_signals_seldom();
    }
    return outside;
  }

  /// Why a model that is solved for gives NaN here; empty for any other.
  std::string refusal(const std::vector<double>& inputs) const {
    require_shape(inputs.size() == inputs_);
    const nb::gil_scoped_release unlocked;
    if (code.solver() == nullptr) return "";
    return interruptibly([&] { return code.solver()->refusal(inputs); });
  }

  /// Of the entry points that numba calls.
  std::array<std::uintptr_t, 2> addresses() const {
    if (functions_ == nullptr)
      throw InputError("this model is not compiled, so numba cannot call it");
    return {reinterpret_cast<std::uintptr_t>(functions_->spin_init),
            reinterpret_cast<std::uintptr_t>(functions_->spin_eval)};
  }

  const Evaluator code;
  const bool has_spin;

 private:
  bool call_code(std::vector<double>& outputs) {
    if (has_spin && !same_bits(values_[0], a_)) {
      a_ = values_[0];
      functions_->spin_init(spin_.data(), &a_);
    }
    return functions_->spin_eval(spin_.data(), values_.data() + (has_spin ? 1 : 0),
                                 outputs.data()) == 0;
  }

  bool solve(std::vector<double>& outputs) const {
    const std::vector<double> inputs = values_;
    const nb::gil_scoped_release unlocked;
    return interruptibly([&] {
      return code.at_spin(has_spin ? inputs[0] : 0)
          .evaluate(std::span(inputs).subspan(has_spin ? 1 : 0), outputs);
    });
  }

  /// All the rows in one call, so that the model can share them among its threads.
  std::size_t solve_columns(const Column& spins, const std::vector<Column>& points,
                            const Results& results) const {
    const std::size_t count = results.shape(1);
    std::vector<double> all_spins(count);
    for (std::size_t i = 0; i < count; ++i) all_spins[i] = spins(spins.size() == 1 ? 0 : i);
    std::vector<const double*> in(has_spin ? 1 : 0, all_spins.data());
    for (const Column& column : points) in.push_back(column.data());
    std::vector<double*> out(outputs_);
    for (std::size_t i = 0; i < outputs_; ++i) out[i] = results.data() + i * count;
    if (code.solver() == nullptr) return code.evaluate_rows(count, in, out);
    // Progress is reported between shares, which are kept to about a second.
    const std::size_t least = 2 * static_cast<std::size_t>(usable_cores());
    Progress progress("solving", count);
    std::size_t outside = 0;
    for (std::size_t left = count, share = least; left > 0;) {
      const std::size_t size = std::min(share, left);
      const auto start = std::chrono::steady_clock::now();
      outside += code.evaluate_rows(size, in, out);
      const bool was_quick =
          std::chrono::steady_clock::now() - start < std::chrono::milliseconds(500);
      share = was_quick ? std::min(2 * share, 64 * least) : std::max(share / 2, least);
      for (const double*& column : in) column += size;
      for (double*& column : out) column += size;
      left -= size;
      progress.advance(size);
    }
    return outside;
  }

  /// Null for a model that is solved for.
  const ir::Functions* functions_;
  std::size_t inputs_;
  std::size_t outputs_;
  double a_ = 0;
  std::vector<double> spin_;
  std::vector<double> values_;
};

template <class Part>
nb::list of_inputs(const Kernel& kernel, Part part) {
  nb::list parts;
  for (const ir::Input& input : kernel.code.inputs()) parts.append(std::invoke(part, input));
  return parts;
}

}  // namespace

void bind_kernel(nb::module_& module) {
  nb::class_<Kernel>(module, "Kernel")
      .def(nb::init<const Evaluator&>())
      .def("point", &Kernel::point)
      .def("refusal", &Kernel::refusal)
      .def("columns", &Kernel::columns, nb::arg(), nb::arg(), nb::arg().noconvert())
      .def_prop_ro("inputs",
                   [](const Kernel& kernel) { return of_inputs(kernel, &ir::Input::name); })
      .def_prop_ro("least",
                   [](const Kernel& kernel) { return of_inputs(kernel, &ir::Input::least); })
      .def_prop_ro("usual",
                   [](const Kernel& kernel) { return of_inputs(kernel, &ir::Input::usual); })
      .def_prop_ro("domains",
                   [](const Kernel& kernel) {
                     return of_inputs(kernel, [](const ir::Input& input) {
                       return ir::domain_name(input.domain);
                     });
                   })
      .def_prop_ro("outputs", [](const Kernel& kernel) { return kernel.code.outputs(); })
      .def_ro("has_spin", &Kernel::has_spin)
      .def_prop_ro("spin_size", [](const Kernel& kernel) { return kernel.code.spin_size(); })
      .def_prop_ro("addresses", &Kernel::addresses);
}

}  // namespace kerrflux::python
