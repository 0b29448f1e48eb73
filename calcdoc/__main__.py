from calcdoc.cli.main import main

main()
