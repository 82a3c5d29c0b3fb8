// The stream classes, compiled with their catch blocks and cleanups. They replace the prebuilt ones.
#include <fstream>
#include <istream>
#include <ostream>
#include <sstream>
#include <string>

// The prebuilt strings are correct, but unoptimized.
template class std::basic_string<char>;

template class std::basic_ios<char>;
template class std::basic_streambuf<char>;
template class std::basic_istream<char>;
template class std::basic_ostream<char>;
template class std::basic_iostream<char>;
template class std::basic_stringbuf<char>;
template class std::basic_stringstream<char>;
template class std::basic_istringstream<char>;
template class std::basic_ostringstream<char>;
template class std::basic_filebuf<char>;
template class std::basic_ifstream<char>;
template class std::basic_ofstream<char>;

template class std::basic_ios<wchar_t>;
template class std::basic_streambuf<wchar_t>;
template class std::basic_istream<wchar_t>;
template class std::basic_ostream<wchar_t>;
