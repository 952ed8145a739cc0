cmake_minimum_required(VERSION 3.25)
project(racine LANGUAGES CXX)

option(RACINE_SANITIZE "Build under the address and undefined-behaviour sanitizers" OFF)
option(RACINE_FUZZ "Build the libFuzzer target; needs clang" OFF)
option(RACINE_QUICK_LINK "Skip the whole-module optimiser when linking WebAssembly" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Emscripten must not see the system's include folder, so the build gets one with links to just these.
function(link_headers library header)
  find_path(${library}_PARENT ${library}/${header} REQUIRED NO_CMAKE_FIND_ROOT_PATH
            PATHS /usr/include /usr/local/include /opt/homebrew/include)
  file(MAKE_DIRECTORY ${CMAKE_BINARY_DIR}/include)
  file(CREATE_LINK ${${library}_PARENT}/${library} ${CMAKE_BINARY_DIR}/include/${library} SYMBOLIC)
endfunction()
link_headers(boost multiprecision/cpp_int.hpp)
include_directories(SYSTEM ${CMAKE_BINARY_DIR}/include)

# Error bounds assume that every operation is rounded once: no fused multiply-add.
add_compile_options(-ffp-contract=off -Wall -Wextra -Wno-sign-compare -Wno-missing-field-initializers)
if(EMSCRIPTEN)
  add_compile_options(-fwasm-exceptions -msimd128)
  # Later versions know TOTAL_STACK as STACK_SIZE. Their default is 64 KB, and most overrule the linker's own flag.
  add_link_options(-fwasm-exceptions -msimd128 -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=448MB -sTOTAL_STACK=5MB)
else()
  add_compile_options(-O1 -g1)
  add_compile_definitions(RACINE_CHECKED)
endif()
if(RACINE_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()
if(RACINE_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp)
endif()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS cpp/*.cpp)
list(FILTER sources EXCLUDE REGEX "/cpp/bindings/")
add_library(engine OBJECT ${sources})
target_include_directories(engine PUBLIC cpp)
# Parsing these would take a quarter of the build. clang-tidy goes without, and so finds a missing include.
target_precompile_headers(engine PRIVATE <algorithm> <array> <cmath> <functional> <map> <memory> <optional> <span>
                          <string> <unordered_map> <vector>)
# Boost's limb is another type than ours, of the same size.
set_source_files_properties(cpp/number/integer.cpp PROPERTIES COMPILE_FLAGS -fno-strict-aliasing SKIP_PRECOMPILE_HEADERS ON)

if(EMSCRIPTEN)
  # The page must stay light, so only files that begin with this mark are compiled for speed.
  foreach(source ${sources})
    file(STRINGS ${source} mark LIMIT_COUNT 1 REGEX "^// Hot path")
    if(mark)
      set_source_files_properties(${source} PROPERTIES COMPILE_OPTIONS -O3 SKIP_PRECOMPILE_HEADERS ON)
    endif()
  endforeach()
  # Emscripten stops inlining under -Oz, which makes the code both larger and slower.
  target_compile_options(engine PRIVATE -Oz -finline-functions)

  # Only Embind needs type information, and each std::function would carry its own.
  target_compile_options(engine PRIVATE -fno-rtti)

  add_library(bindings OBJECT cpp/bindings/bindings.cpp)
  target_include_directories(bindings PRIVATE cpp)
  target_compile_options(bindings PRIVATE -Oz)
  function(add_module target)
    add_executable(${target})
    target_link_libraries(${target} PRIVATE bindings engine)
    target_link_options(${target} PRIVATE --bind -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker -sFILESYSTEM=0
                        -sDYNAMIC_EXECUTION=0 ${ARGN})
    if(EMSCRIPTEN_VERSION VERSION_GREATER 3.1.6)
      target_link_options(${target} PRIVATE -sWASM_ASYNC_COMPILATION=0 -sINCOMING_MODULE_JS_API=printErr
                          --pre-js=${CMAKE_SOURCE_DIR}/cpp/bindings/instantiate.js)
    endif()
  endfunction()
  add_module(racine $<IF:$<BOOL:${RACINE_QUICK_LINK}>,-O1$<SEMICOLON>--profiling-funcs,-O2>)
  # For scripts/lib/split.js, which needs each function still whole, under the name that its object file gives it.
  add_module(core -O1 --profiling-funcs -Wl,--no-demangle -sALLOW_TABLE_GROWTH)
endif()

# Judges answers, for the tests and the fuzzer alike.
file(GLOB oracle_sources CONFIGURE_DEPENDS tests/cpp/support/*.cpp)
add_library(oracle STATIC EXCLUDE_FROM_ALL ${oracle_sources})
target_include_directories(oracle PUBLIC cpp tests/cpp)
target_compile_options(oracle PRIVATE -O1)

if(RACINE_FUZZ)
  # The fuzzer is to be led by the paths of the engine alone.
  target_compile_options(oracle PRIVATE -fno-sanitize=fuzzer-no-link)
  add_executable(fuzz tests/fuzz/solve.cpp)
  target_link_libraries(fuzz PRIVATE engine oracle)
  target_link_options(fuzz PRIVATE -fsanitize=fuzzer)
endif()

include(CTest)
if(BUILD_TESTING)
  link_headers(catch2 catch.hpp)
  add_subdirectory(tests/cpp EXCLUDE_FROM_ALL)
endif()
