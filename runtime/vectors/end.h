#pragma once

// Ends what begin_avx2.h or begin_avx512.h began.
#ifdef __clang__
#pragma clang attribute pop
#else
#pragma GCC pop_options
#endif
