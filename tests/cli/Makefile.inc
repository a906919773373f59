PYTHON_TESTS += \
	tests/cli/test_analyze.py \
	tests/cli/test_batch.py \
	tests/cli/test_csv_style.py \
	tests/cli/test_curve.py \
	tests/cli/test_files.py \
	tests/cli/test_manual.py \
	tests/cli/test_network.py \
	tests/cli/test_progress.py \
	tests/cli/test_recipe.py \
	tests/cli/test_references.py \
	tests/cli/test_saved_text.py \
	tests/cli/test_schema.py \
	tests/cli/test_setting_classes.py \
	tests/cli/test_spelling.py \
	tests/cli/test_synth.py \
	tests/cli/test_usage.py \
	tests/cli/test_verdict.py \
	tests/cli/test_verify.py
