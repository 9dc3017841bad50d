// Loaded by `npm run test:versions`, as a variable in a script would not work on Windows.
process.env.ERRCHAIN_ALL_VERSIONS = "1";
