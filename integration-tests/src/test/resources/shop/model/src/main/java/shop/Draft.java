This file is left out of the build.
