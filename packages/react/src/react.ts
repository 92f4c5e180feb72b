// One import for the modules under the size budget: bundlers repeat an import of an external package
// for each module that has one. A default import also loads under `react-server`, which lacks some names.
import React from "react";

export { React };
