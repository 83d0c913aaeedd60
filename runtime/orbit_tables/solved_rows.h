#pragma once

#include <memory>
#include <vector>

#include "kerrflux/runtime/evaluator.h"
#include "kerrflux/runtime/orbit_tables/journal.h"
#include "kerrflux/support/cluster.h"

namespace kerrflux::tables {

using Columns = std::vector<std::vector<double>>;

/// The journal of a table that goes to `output`; null unless that is a plain file.
std::unique_ptr<Journal> journal_beside(const std::string& output, const Evaluator& model);

/// The outputs of a model that is slow, with progress. Rows that the journal has are not solved for
/// again, and the rest are added to it as they finish. The journal and the cluster may be null.
/// Every process of a cluster must give the same inputs, and only its leader gets the results.
Columns solve_rows(const Evaluator& model, const Columns& inputs, Journal* journal, int jobs,
                   Cluster* cluster);

}  // namespace kerrflux::tables
