#include "kerrflux/runtime/compiler/own_model.h"

#include "kerrflux/runtime/description.h"
#include "kerrflux/runtime/models.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/files.h"
#include "kerrflux/support/parallel.h"
#include "kerrflux/support/text.h"

namespace kerrflux {
namespace {

void check_base(const model::ModelFile& file) {
  std::vector<std::string> bases;
  bool is_solved = false;
  for (const Model& model : models()) {
    if (model.name == file.base && model.solve == nullptr) return;
    is_solved = is_solved || model.name == file.base;
    if (model.solve == nullptr) bases.emplace_back(model.name);
  }
  const std::string near = nearest_name(file.base, bases);
  file.fail(file.base_line, file.base_column,
            message("{}; {}",
                    is_solved ? file.base + " is solved for at each orbit, and cannot be a base"
                              : "there is no base " + file.base,
                    near.empty() ? "choose from " + joined(bases) : "did you mean " + near + "?"));
}

ModelSummary summary_of_file(const Request& request) {
  const model::ModelFile file = read_model(request);
  ModelSummary summary{base_request(request, file).model, {}, model::to_text(file)};
  if (!is_model_text(request.model)) summary.files.push_back(request.model);
  for (const model::Statement& statement : file.statements) {
    if (statement.kind == model::Statement::Kind::series) summary.files.push_back(statement.path);
  }
  return summary;
}

}  // namespace

model::ModelFile read_model(const Request& request) {
  const std::filesystem::path path = request.model;
  model::ModelFile file = is_model_text(request.model)
                              ? model::parse(request.model, model_title(request.model))
                              : model::parse(read_text(path), request.model, path.parent_path());
  check_base(file);
  return file;
}

Request base_request(const Request& request, const model::ModelFile& file) {
  Request base = request;
  try {
    // The plain series is the default, which resummation replaces.
    base.model = model_name(file.base == usual_model ? "" : file.base, request.resum_base);
    return settled(std::move(base));
  } catch (const InputError& error) {
    throw InputError(message("{} has the base {}, and {}", file.name, file.base, error.what()));
  }
}

ModelSummary summarise(const Request& request) {
  if (!is_own_model(request.model)) return {settled(request).model};
  return on_deep_stack([&] { return summary_of_file(request); });
}

}  // namespace kerrflux
