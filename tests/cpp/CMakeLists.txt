# One program for each folder of tests: the target test_<folder>. The target "tests" builds them all.
add_library(test_main OBJECT main.cpp)
target_compile_options(test_main PRIVATE -O0)
add_custom_target(tests)

file(GLOB_RECURSE all_tests CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cpp)
list(TRANSFORM all_tests REPLACE "/.*" "" OUTPUT_VARIABLE folders)
list(REMOVE_DUPLICATES folders)
foreach(folder ${folders})
  set(files ${all_tests})
  list(FILTER files INCLUDE REGEX "^${folder}/")
  add_executable(test_${folder} ${files})
  target_link_libraries(test_${folder} PRIVATE engine oracle test_main)
  target_include_directories(test_${folder} PRIVATE .)
  # Assertion macros are slow to optimise and take none of the running time.
  target_compile_options(test_${folder} PRIVATE -O0)
  add_dependencies(tests test_${folder})
  if(EMSCRIPTEN)
    target_link_options(test_${folder} PRIVATE -O1 -sEXIT_RUNTIME)
    add_test(NAME ${folder} COMMAND node --no-experimental-fetch $<TARGET_FILE:test_${folder}>)
  else()
    add_test(NAME ${folder} COMMAND test_${folder})
  endif()
endforeach()
# The longest starts first, so that the others run beside it.
set_tests_properties(solve PROPERTIES COST 1000)

# Emscripten's runners are CommonJS, and the project's package.json says "module".
file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/package.json "{ \"type\": \"commonjs\" }\n")
