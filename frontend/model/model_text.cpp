#include "kerrflux/frontend/model_text.h"

#include "kerrflux/frontend/model/lexer.h"
#include "kerrflux/frontend/symbolic/functions.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/escape.h"
#include "kerrflux/support/text.h"

namespace kerrflux::ginac {
namespace {

const std::string& checked_name(const std::string& name) {
  if (model::is_name(name)) return name;
  throw InputError(
      message("'{}' cannot be a name in a model: a name has a letter, and then "
              "letters, digits and underscores",
              excerpt(name)));
}

}  // namespace

using model::Statement;

ModelText::ModelText(const std::string& base) : file_{"", checked_name(base)} {}

ModelText::ModelText(const std::string& base, int version) : ModelText(base) {
  if (version < 1 || version > model::format_version)
    throw InputError(message("there is no version {} of the format of models", version));
  if (version > 1)
    file_.statements.push_back({Statement::Kind::version, std::to_string(version), 0, 0});
}

Statement& ModelText::add(Statement::Kind kind, const std::string& name, const GiNaC::ex& value) {
  Statement statement{kind, checked_name(name), 0, 0, symbolic::canonical(value)};
  for_each_part(statement.value, [](const symbolic::Expression& part) {
    if (part.kind == symbolic::Expression::Kind::name || !part.name.empty())
      checked_name(part.name);
  });
  return file_.statements.emplace_back(std::move(statement));
}

GiNaC::ex ModelText::parameter(const std::string& name, std::optional<double> usual) {
  add(Statement::Kind::parameter, name).usual = usual;
  return symbol(name);
}

GiNaC::ex ModelText::series(const std::string& name, const std::filesystem::path& path) {
  if (path.string().find_first_of("\"\r\n") != std::string::npos)
    throw InputError(message("the path '{}' has a quote or a line break", excerpt(path.string())));
  add(Statement::Kind::series, name).path = path;
  return symbol(name);
}

GiNaC::ex ModelText::let(const std::string& name, const GiNaC::ex& value) {
  return symbol(add(Statement::Kind::let, name, value).name);
}

GiNaC::ex ModelText::output(const std::string& name, const GiNaC::ex& value) {
  return symbol(add(Statement::Kind::output, name, value).name);
}

void ModelText::change(const std::string& name, const GiNaC::ex& value) {
  add(Statement::Kind::change, name, value);
}

GiNaC::ex ModelText::diff(const GiNaC::ex& value, const GiNaC::ex& variable) {
  return symbolic::later_derivative(value, variable);
}

}  // namespace kerrflux::ginac
