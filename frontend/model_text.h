#pragma once

#include "kerrflux/frontend/ginac.h"
#include "kerrflux/frontend/model/file.h"

namespace kerrflux::ginac {

/// Writes a model file from GiNaC expressions, a statement for each call. A symbol stands for
/// whatever has its name: `symbol("Edot_inf")`, say. Give `text()` as the model of a Request, which
/// checks it, or store it. Throws InputError for a name or a value that a file cannot hold.
class ModelText {
 public:
  /// It has version 1 of the format, unless another is given.
  explicit ModelText(const std::string& base = "pn");
  ModelText(const std::string& base, int version);

  /// Each of these four returns the symbol of the new name.
  GiNaC::ex parameter(const std::string& name, std::optional<double> usual = {});
  GiNaC::ex series(const std::string& name, const std::filesystem::path& path);
  GiNaC::ex let(const std::string& name, const GiNaC::ex& value);
  GiNaC::ex output(const std::string& name, const GiNaC::ex& value);
  /// Changes a flux, a rate or a frequency.
  void change(const std::string& name, const GiNaC::ex& value);

  /// A file's `diff`. Unlike GiNaC's own, it knows that the fluxes depend on the orbit.
  static GiNaC::ex diff(const GiNaC::ex& value, const GiNaC::ex& variable);

  std::string text() const { return model::to_text(file_); }

 private:
  model::Statement& add(model::Statement::Kind kind, const std::string& name,
                        const GiNaC::ex& value = {});

  model::ModelFile file_;
};

}  // namespace kerrflux::ginac
