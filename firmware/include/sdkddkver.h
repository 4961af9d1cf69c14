/* Visual Studio's choice of a version of Windows, which has no meaning here. */
