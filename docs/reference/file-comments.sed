# A comment above a namespace describes its header. Doxygen would gather them all under the namespace.
s|((///[^\n]*\n)+)namespace|/// @file\n\1\nnamespace|g
